#include "app/window/messages.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr std::size_t mostMessages = 200;
constexpr std::chrono::milliseconds announcedFor = 10s;
constexpr std::chrono::milliseconds mentionedFor = 30s;

} // namespace

Messages::Messages()
{
    m_announcement.setSingleShot(true);
    m_announcement.callOnTimeout(this, [this] {
        m_announced.clear();
        sort();
    });
}

void Messages::post(const Message &message)
{
    std::erase_if(m_messages, [&](const Message &old) { return old.key == message.key; });
    m_messages.insert(m_messages.begin(), message);
    sort();
}

void Messages::announce(const Message &message)
{
    m_announced = message.key;
    m_announcement.start(announcedFor);
    post(message);
}

void Messages::mention(const QString &key, const QString &text)
{
    announce({key, Severity::Normal, text});
    QTimer::singleShot(mentionedFor, this, [this, key, text] {
        if (std::ranges::count(m_messages, text, &Message::text) > 0)
            withdraw(key);
    });
}

void Messages::withdraw(const QString &key)
{
    if (std::erase_if(m_messages, [&](const Message &message) { return message.key == key; }) > 0)
        emit changed();
}

void Messages::acknowledgeFirst()
{
    const Message first = m_messages.front();
    withdraw(first.key);
    if (first.acknowledge)
        first.acknowledge();
}

void Messages::showNext()
{
    std::rotate(m_messages.begin(), m_messages.begin() + 1, m_messages.end());
    emit changed();
}

void Messages::clear()
{
    m_messages.clear();
    dropQuestion();
}

void Messages::ask(const QString &question, const std::vector<Answer> &answers)
{
    m_question = question;
    m_answers = answers;
    m_answers.push_back({Tr::tr("Cancel"), [] {}});
    emit questionChanged();
}

void Messages::dropQuestion()
{
    m_question.clear();
    m_answers.clear();
    emit questionChanged();
}

void Messages::sort()
{
    // Only a fault that is newer than the announcement goes ahead of it.
    if (!m_messages.empty() && m_messages.front().severity == Severity::Fault)
        m_announced.clear();
    std::ranges::stable_sort(m_messages, std::greater(), [this](const Message &message) {
        return std::pair(message.key == m_announced, message.severity);
    });
    m_messages.resize(std::min(m_messages.size(), mostMessages));
    emit changed();
}

} // namespace rigdeck
