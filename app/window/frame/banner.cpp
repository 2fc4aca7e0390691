#include "app/window/frame/banner.h"

#include "app/window/frame/banner_text.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/theme.h"

#include <QCheckBox>
#include <QEvent>

namespace rigdeck {

Banner::Banner(Messages &messages)
    : m_messages(messages), m_text(new BannerText),
      m_acknowledge(
          pushButton(Tr::tr("Acknowledge"), [&messages] { messages.acknowledge(messages.all().front()); })),
      m_aside(new BannerText),
      m_acknowledgeAside(pushButton("×", [&messages] { messages.acknowledge(*messages.aside()); })),
      m_more(pushButton({}, [&messages] { messages.showNext(); })), m_option(checkBox("answerOption", {}))
{
    setAccessibleName(Tr::tr("Messages"));
    m_acknowledgeAside->setObjectName("acknowledgeAside");
    m_acknowledgeAside->setAccessibleName(Tr::tr("Acknowledge this message"));
    m_acknowledgeAside->setToolTip(m_acknowledgeAside->accessibleName());
    setLayout(row({{m_text, 1}, m_acknowledge, {m_aside, 1}, m_acknowledgeAside, m_more, m_option},
                  theme::em(0.4)));
    layout()->setContentsMargins(theme::em(1), 0, theme::em(0.5), 0);
    // A button that vanishes with the focus would pass it on to some control of the page.
    for (QWidget *button :
         std::initializer_list<QWidget *>{m_acknowledge, m_acknowledgeAside, m_more, m_option})
        button->setFocusPolicy(Qt::TabFocus);
    setFixedHeight(theme::em(3.2));

    connect(m_option, &QCheckBox::clicked, &messages, &Messages::setOptionTicked);
    connect(&messages, &Messages::changed, this, &Banner::present);
    connect(&messages, &Messages::questionChanged, this, &Banner::offerAnswers);
    offerAnswers();
}

Banner::~Banner()
{
    delete m_faultBelow;
}

QString Banner::text() const
{
    QStringList lines = {m_text->text()};
    for (const QLabel *label : std::initializer_list<const QLabel *>{m_aside, m_faultBelow}) {
        if (label && !label->isHidden())
            lines << label->text();
    }
    return lines.join('\n');
}

bool Banner::event(QEvent *event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Move || event->type() == QEvent::Resize)
        presentFaultBelow();
    return QFrame::event(event);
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
    if (!m_answers.empty())
        setFocus(); // held here until the answer buttons are enabled
    present();
}

void Banner::present()
{
    presentFirst();
    presentAside();
    presentButtons();
    presentFaultBelow();
}

void Banner::presentFirst()
{
    const std::vector<Messages::Message> &all = m_messages.all();
    Messages::Message shown =
        all.empty() ? Messages::Message{{}, Severity::Normal, Tr::tr("No messages.")} : all.front();
    const bool isAsking = !m_answers.empty();
    if (isAsking)
        shown = {{}, Severity::Warning, m_messages.question()};
    theme::setLook(*this, theme::lookOf(shown.severity));
    theme::setLook(*m_text, all.empty() && !isAsking ? "quiet" : "");
    m_text->present(shown.severity, shown.text);
}

void Banner::presentAside()
{
    const Messages::Message *aside = m_answers.empty() ? m_messages.aside() : nullptr;
    m_aside->setVisible(aside);
    if (!aside)
        return;
    m_aside->present(aside->severity, aside->text);
    // The two messages share the width by their lengths, but the most severe never gets less than half.
    const int first = static_cast<int>(m_text->text().size());
    auto *line = static_cast<QBoxLayout *>(layout());
    line->setStretchFactor(m_text, first);
    line->setStretchFactor(m_aside, std::clamp(static_cast<int>(aside->text.size()), first / 2, first));
}

void Banner::presentButtons()
{
    const bool isAsking = !m_answers.empty();
    const auto offer = [this](QWidget *button, bool isOffered) {
        const bool isEnabled = isOffered && !m_messages.isTooNewToClick();
        if (!isEnabled && button->hasFocus())
            setFocus();
        button->setEnabled(isEnabled);
        button->setVisible(isOffered);
    };
    offer(m_acknowledge, !isAsking && !m_messages.all().empty());
    offer(m_acknowledgeAside, !m_aside->isHidden());
    offer(m_option, !m_messages.option().isEmpty());
    for (QPushButton *answer : m_answers)
        offer(answer, true);
    m_option->setText(m_messages.option());
    m_option->setChecked(m_messages.isOptionTicked());
    m_more->setText(Tr::tr("%1 more").arg(std::ssize(m_messages.all()) - 1));
    m_more->setVisible(!isAsking && m_messages.all().size() > 1);
    if (isAsking && window()->focusWidget() == this)
        m_answers.back()->setFocus(); // the last answer is the one that changes nothing
}

void Banner::presentFaultBelow()
{
    const std::vector<Messages::Message> &all = m_messages.all();
    if (m_answers.empty() || all.empty() || all.front().severity != Severity::Fault || !parentWidget()) {
        delete m_faultBelow;
        return;
    }
    if (!m_faultBelow) {
        m_faultBelow = new BannerText;
        m_faultBelow->setParent(parentWidget());
        m_faultBelow->setIndent(theme::em(1));
        theme::setLook(*m_faultBelow, "fault");
    }
    // The label covers the page's title, and leaves the tabs and buttons at the other end free.
    m_faultBelow->setGeometry(x(), y() + height() + 1, width() * 3 / 5, height());
    m_faultBelow->present(Severity::Fault, all.front().text);
    m_faultBelow->show();
    m_faultBelow->raise();
}

} // namespace rigdeck
