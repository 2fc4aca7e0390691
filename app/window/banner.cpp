#include "app/window/banner.h"

#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

namespace rigdeck {

Banner::Banner(Messages &messages)
    : m_messages(messages), m_text(paragraph()), m_more(pushButton({}, [&messages] { messages.showNext(); })),
      m_dismiss(pushButton(Tr::tr("Acknowledge"), [&messages] { messages.acknowledgeFirst(); }))
{
    setAccessibleName(Tr::tr("Messages"));
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse); // advice may hold a command to copy
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setLayout(row({{m_text, 1}, m_more, m_dismiss}, theme::em(0.4)));
    layout()->setContentsMargins(theme::em(1), 0, theme::em(0.5), 0);
    // A button that vanishes with the focus would pass it on to some control of the page.
    m_more->setFocusPolicy(Qt::TabFocus);
    m_dismiss->setFocusPolicy(Qt::TabFocus);
    setFixedHeight(theme::em(3.2));

    connect(&messages, &Messages::changed, this, &Banner::present);
    connect(&messages, &Messages::questionChanged, this, &Banner::offerAnswers);
    offerAnswers();
}

QString Banner::text() const
{
    return m_text->text();
}

void Banner::offerAnswers()
{
    for (QPushButton *button : std::exchange(m_answers, {})) {
        button->clearFocus();
        button->hide();
        button->deleteLater();
    }
    for (const Messages::Answer &answer : m_messages.answers()) {
        m_answers.push_back(pushButton(answer.text, [this, action = answer.action] {
            m_messages.dropQuestion();
            action();
        }));
        layout()->addWidget(m_answers.back());
        m_answers.back()->show(); // a hidden button cannot take the focus
    }
    present();
    if (!m_answers.empty())
        m_answers.back()->setFocus(); // the last answer is the one that changes nothing
}

void Banner::present()
{
    const std::vector<Messages::Message> &all = m_messages.all();
    Messages::Message shown =
        all.empty() ? Messages::Message{{}, Severity::Normal, Tr::tr("No messages.")} : all.front();
    const bool asking = !m_messages.question().isEmpty();
    if (asking)
        shown = {{}, Severity::Warning, m_messages.question()};
    theme::setLook(*this, theme::lookOf(shown.severity));
    theme::setLook(*m_text, all.empty() && !asking ? "quiet" : "");
    m_text->setText(theme::marked(shown.severity, shown.text));
    m_text->setToolTip(plainToolTip(shown.text));
    m_more->setText(Tr::tr("%1 more").arg(std::ssize(all) - 1));
    m_more->setVisible(!asking && all.size() > 1);
    m_dismiss->setVisible(!asking && !all.empty());
}

} // namespace rigdeck
