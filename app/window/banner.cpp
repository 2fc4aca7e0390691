#include "app/window/banner.h"

#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QPushButton>

namespace rigdeck {
namespace {

constexpr std::size_t mostMessages = 200;
constexpr std::chrono::milliseconds announcedFor = 10s;

const char *lookOf(Severity severity)
{
    if (severity == Severity::Normal)
        return "card";
    return severity == Severity::Warning ? "warning" : "fault";
}

} // namespace

Banner::Banner()
    : m_text(new QLabel), m_more(new QPushButton), m_dismiss(new QPushButton(Tr::tr("Acknowledge")))
{
    setAccessibleName(Tr::tr("Messages"));
    m_text->setTextFormat(Qt::PlainText);
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse); // advice may hold a command to copy
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setLayout(row({{m_text, 1}, m_more, m_dismiss}, theme::em(0.4)));
    layout()->setContentsMargins(theme::em(1), 0, theme::em(0.5), 0);
    setFixedHeight(theme::em(3.2));

    m_announcement.setSingleShot(true);
    m_announcement.callOnTimeout(this, [this] {
        m_announced.clear();
        sort();
    });
    connect(m_more, &QPushButton::clicked, this, [this] {
        std::rotate(m_messages.begin(), m_messages.begin() + 1, m_messages.end());
        present();
    });
    connect(m_dismiss, &QPushButton::clicked, this, [this] { withdraw(QString(m_messages.front().key)); });
    present();
}

void Banner::post(const Message &message)
{
    std::erase_if(m_messages, [&](const Message &old) { return old.key == message.key; });
    m_messages.insert(m_messages.begin(), message);
    sort();
}

void Banner::announce(const Message &message)
{
    m_announced = message.key;
    m_announcement.start(announcedFor);
    post(message);
}

void Banner::withdraw(const QString &key)
{
    if (std::erase_if(m_messages, [&](const Message &message) { return message.key == key; }) > 0)
        present();
}

void Banner::clear()
{
    m_messages.clear();
    dropQuestion();
}

void Banner::ask(const QString &question, const std::vector<Answer> &answers)
{
    dropQuestion();
    m_question = question;
    for (const Answer &answer : answers) {
        auto *button = new QPushButton(answer.text);
        connect(button, &QPushButton::clicked, this, [this, action = answer.action] {
            dropQuestion();
            action();
        });
        layout()->addWidget(button);
        m_answers.push_back(button);
    }
    present();
    m_answers.back()->setFocus(); // the last answer is the one that changes nothing
}

void Banner::dropQuestion()
{
    for (QPushButton *button : std::exchange(m_answers, {})) {
        button->clearFocus();
        button->hide();
        button->deleteLater();
    }
    m_question.clear();
    present();
}

QString Banner::text() const
{
    return m_text->text();
}

void Banner::sort()
{
    // Only a fault that is newer than the announcement goes ahead of it.
    if (!m_messages.empty() && m_messages.front().severity == Severity::Fault)
        m_announced.clear();
    std::ranges::stable_sort(m_messages, std::greater(), [this](const Message &message) {
        return std::pair(message.key == m_announced, message.severity);
    });
    m_messages.resize(std::min(m_messages.size(), mostMessages));
    present();
}

void Banner::present()
{
    Message shown =
        m_messages.empty() ? Message{{}, Severity::Normal, Tr::tr("No messages.")} : m_messages.front();
    const bool asking = !m_question.isEmpty();
    if (asking)
        shown = {{}, Severity::Warning, m_question};
    theme::setLook(*this, lookOf(shown.severity));
    theme::setLook(*m_text, m_messages.empty() && !asking ? "quiet" : "");
    m_text->setText((theme::mark(shown.severity) + ' ' + shown.text).trimmed());
    m_text->setToolTip(plainToolTip(shown.text));
    m_more->setText(Tr::tr("%1 more").arg(std::ssize(m_messages) - 1));
    m_more->setVisible(!asking && m_messages.size() > 1);
    m_dismiss->setVisible(!asking && !m_messages.empty());
}

} // namespace rigdeck
