#pragma once

#include "devices/model/notice.h"

#include <QFrame>
#include <QTimer>

class QLabel;
class QPushButton;

namespace rigdeck {

// Where problems appear, the gravest and newest first. It keeps its place and height when empty, so that
// a message never moves a button under the pointer.
class Banner : public QFrame
{
    Q_OBJECT

public:
    struct Message
    {
        QString key; // a later message with the same key replaces this one
        Severity severity = Severity::Normal;
        QString text;
    };

    struct Answer
    {
        QString text;
        std::function<void()> action;
    };

    Banner();

    void post(const Message &message);
    // For the answer to what the user has just done: it comes to the front for a while, however slight.
    void announce(const Message &message);
    void withdraw(const QString &key);
    void clear();
    // Takes a message box's part, without blocking or covering anything. A new question replaces the last.
    void ask(const QString &question, const std::vector<Answer> &answers);
    void dropQuestion();

    const std::vector<Message> &messages() const { return m_messages; }
    QString text() const;

private:
    void sort();
    void present();

    std::vector<Message> m_messages;
    QString m_announced; // the key of the message that is held at the front
    QTimer m_announcement;
    QString m_question;
    QLabel *m_text;
    QPushButton *m_more;
    QPushButton *m_dismiss;
    std::vector<QPushButton *> m_answers;
};

} // namespace rigdeck
