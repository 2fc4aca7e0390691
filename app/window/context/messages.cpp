#include "app/window/context/messages.h"

#include "devices/model/tr.h"
#include "widgets/controls/form_dialog.h"

namespace rigdeck {
namespace {

constexpr std::size_t maxMessages = 200;
constexpr Duration announcedFor = 10s;
constexpr Duration routineShownFor = 30s;

} // namespace

Messages::Messages(Scheduler &scheduler)
    : m_scheduler(scheduler), m_announcement(scheduler,
                                             [this] {
                                                 m_asideKey.clear();
                                                 publish();
                                             }),
      m_expiry(scheduler, [this] { expire(); }), m_clickGuard(scheduler, [this] { emit changed(); })
{
}

void Messages::post(const Message &message)
{
    std::erase_if(m_messages, [&](const Message &old) { return old.key == message.key; });
    m_messages.insert(m_messages.begin(), message)->posted = m_scheduler.now();
    std::ranges::stable_sort(m_messages, std::greater(),
                             [](const Message &each) { return std::pair(each.severity, each.staysInFront); });
    m_messages.resize(std::min(m_messages.size(), maxMessages));
    expire();
}

void Messages::announce(const Message &message)
{
    m_asideKey = message.key;
    m_announcement.startOnce(announcedFor);
    post(message);
}

void Messages::mention(const QString &key, const QString &text)
{
    announce({key, Severity::Normal, text});
}

void Messages::withdraw(const QString &key)
{
    if (std::erase_if(m_messages, [&](const Message &message) { return message.key == key; }) > 0)
        publish();
}

void Messages::acknowledge(const Message &shown)
{
    // The fields are copied first, because withdrawing the message may destroy `shown`.
    const auto [key, action] = std::pair(shown.key, shown.acknowledge);
    withdraw(key);
    if (action)
        action();
}

void Messages::showNext()
{
    const std::size_t next = aside() ? aside() - m_messages.data() + 1 : 1;
    m_asideKey = next < m_messages.size() ? m_messages[next].key : QString();
    m_announcement.stop();
    publish();
}

void Messages::clear()
{
    m_messages.clear();
    dropQuestion();
    publish();
}

void Messages::ask(const QString &question, const std::vector<Answer> &answers, const QString &option)
{
    m_question = question;
    m_answers = answers;
    m_answers.push_back({Tr::tr("Cancel"), [] {}});
    m_option = option;
    m_isOptionTicked = true;
    publishQuestion();
}

void Messages::dropQuestion()
{
    if (m_question.isEmpty())
        return;
    m_question.clear();
    m_answers.clear();
    m_option.clear();
    publishQuestion();
}

void Messages::setOptionTicked(bool isTicked)
{
    m_isOptionTicked = isTicked;
    emit changed();
}

const Messages::Message *Messages::aside() const
{
    const auto found = std::ranges::find(m_messages, m_asideKey, &Message::key);
    return found == m_messages.begin() || found == m_messages.end() ? nullptr : &*found;
}

void Messages::expire()
{
    const Time now = m_scheduler.now();
    std::erase_if(m_messages, [now](const Message &message) {
        return message.severity == Severity::Normal && now - message.posted >= routineShownFor;
    });
    // The messages are sorted so that the oldest one of normal severity comes last.
    if (!m_messages.empty() && m_messages.back().severity == Severity::Normal)
        m_expiry.startOnce(m_messages.back().posted + routineShownFor - now);
    publish();
}

void Messages::publish()
{
    const QStringList keys = {m_messages.empty() ? QString() : m_messages.front().key,
                              aside() ? aside()->key : QString()};
    if (std::exchange(m_keysInView, keys) != keys && m_question.isEmpty())
        m_clickGuard.startOnce(timeToNoticeAQuestion);
    emit changed();
}

void Messages::publishQuestion()
{
    m_clickGuard.startOnce(timeToNoticeAQuestion);
    emit questionChanged();
}

} // namespace rigdeck
