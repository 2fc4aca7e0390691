#pragma once

#include "devices/session/engine_message.h"

#include <QObject>

namespace rigdeck {

// The model behind the banners of all windows. It holds the messages, the most severe and newest first, and
// at most one question. The Workspace owns it, on the GUI thread.
class Messages : public QObject
{
    Q_OBJECT

public:
    struct Message
    {
        QString key; // a later message with the same key replaces this one
        Severity severity = Severity::Normal;
        QString text;
        std::function<void()> acknowledge{}; // called when the user acknowledges the message
        bool staysInFront = false;           // later messages of the same severity go behind it
        Time posted{};
    };

    // One of a question's buttons, and what a click on it does.
    struct Answer
    {
        QString text;
        std::function<void()> action;
    };

    explicit Messages(Scheduler &scheduler = systemScheduler());

    // Adds a message. One that is neither a warning nor a fault expires by itself.
    void post(const Message &message);
    // Posts the response to what the user has just done. For a while it is shown beside any more severe
    // message.
    void announce(const Message &message);
    // Announces a message of normal severity.
    void mention(const QString &key, const QString &text);
    void withdraw(const QString &key);
    void acknowledge(const Message &shown);
    // Shows the next message beside the most severe one, cycling through them all.
    void showNext();
    void clear();

    // Asks a question as a message box would, but without blocking or covering anything. A new question
    // replaces the last. "Cancel" is added to the answers. `option` is the text of a check box beside them,
    // which starts ticked.
    void ask(const QString &question, const std::vector<Answer> &answers, const QString &option = {});
    void dropQuestion();
    void setOptionTicked(bool isTicked);

    const std::vector<Message> &all() const { return m_messages; }
    // The message that is shown beside the first, or null.
    const Message *aside() const;
    const QString &question() const { return m_question; }
    const std::vector<Answer> &answers() const { return m_answers; }
    const QString &option() const { return m_option; }
    // The value is kept after the question is dropped, so that the answer's action can read it.
    bool isOptionTicked() const { return m_isOptionTicked; }
    // True for a moment after the banner's buttons have changed their meaning. A click at that time was meant
    // for the previous message or question.
    bool isTooNewToClick() const { return m_clickGuard.isActive(); }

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
    Timer m_clickGuard;
};

} // namespace rigdeck
