#pragma once

#include "devices/session/engine_message.h"

#include <QObject>

namespace rigdeck {

// What the banners of all windows show: messages, the gravest and newest first, and at most one question.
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
        Time posted{};
    };

    struct Answer
    {
        QString text;
        std::function<void()> action;
    };

    explicit Messages(Scheduler &scheduler = systemScheduler());

    // One that is neither a warning nor a fault goes away by itself.
    void post(const Message &message);
    // For the answer to what the user has just done: for a while it is shown beside anything graver.
    void announce(const Message &message);
    // The same, for routine news.
    void mention(const QString &key, const QString &text);
    void withdraw(const QString &key);
    void acknowledge(const Message &shown);
    // Puts one message after another beside the gravest.
    void showNext();
    void clear();

    // Takes a message box's part, without blocking or covering anything. A new question replaces the last.
    // "Cancel" is added to the answers. An `option` is the text of a box beside them, which starts ticked.
    void ask(const QString &question, const std::vector<Answer> &answers, const QString &option = {});
    void dropQuestion();
    void setOptionTicked(bool isTicked);

    const std::vector<Message> &all() const { return m_messages; }
    // The one that is shown beside the first, or null.
    const Message *aside() const;
    const QString &question() const { return m_question; }
    const std::vector<Answer> &answers() const { return m_answers; }
    const QString &option() const { return m_option; }
    // It outlasts the question, so that the answer can read it.
    bool isOptionTicked() const { return m_isOptionTicked; }
    // True for a moment after the buttons have come to stand for something else. A click at that time was
    // meant for what was there before.
    bool isTooNewToClick() const { return m_novelty.isActive(); }

signals:
    void changed();
    void questionChanged();

private:
    void expire();
    void publish();
    void publishQuestion();

    Scheduler &m_scheduler;
    std::vector<Message> m_messages;
    QString m_asideKey;
    QStringList m_keysInView;
    QString m_question;
    std::vector<Answer> m_answers;
    QString m_option;
    bool m_isOptionTicked = true;
    Timer m_announcement;
    Timer m_expiry;
    Timer m_novelty;
};

} // namespace rigdeck
