#pragma once

#include "devices/model/notice.h"

#include <QTimer>

namespace rigdeck {

// What the banners of all windows show: problems, the gravest and newest first, or else one question.
class Messages : public QObject
{
    Q_OBJECT

public:
    struct Message
    {
        QString key; // a later message with the same key replaces this one
        Severity severity = Severity::Normal;
        QString text;
        std::function<void()> acknowledge{}; // for more than taking it away
    };

    struct Answer
    {
        QString text;
        std::function<void()> action;
    };

    Messages();

    void post(const Message &message);
    // For the answer to what the user has just done: it comes to the front for a while, however slight.
    void announce(const Message &message);
    // The same, for routine news, which goes away by itself.
    void mention(const QString &key, const QString &text);
    void withdraw(const QString &key);
    void acknowledgeFirst();
    void showNext();
    void clear();
    // Takes a message box's part, without blocking or covering anything. A new question replaces the last.
    // "Cancel" is added to the answers.
    void ask(const QString &question, const std::vector<Answer> &answers);
    void dropQuestion();

    const std::vector<Message> &all() const { return m_messages; }
    const QString &question() const { return m_question; }
    const std::vector<Answer> &answers() const { return m_answers; }

signals:
    void changed();
    void questionChanged();

private:
    void sort();

    std::vector<Message> m_messages;
    QString m_announced; // the key of the message that is held at the front
    QTimer m_announcement;
    QString m_question;
    std::vector<Answer> m_answers;
};

} // namespace rigdeck
