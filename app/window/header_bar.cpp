#include "app/window/header_bar.h"

#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QAction>
#include <QPushButton>

namespace rigdeck {
namespace {

QPushButton *buttonFor(QAction &action, const char *name, double width)
{
    auto *button = new QPushButton;
    button->setObjectName(name);
    button->setMinimumWidth(theme::em(width));
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, &action, &QAction::trigger);
    return button;
}

QString recordingText(const Recorder *recorder)
{
    if (!recorder)
        return "○ " + Tr::tr("Record");
    if (!recorder->progress().failure.isEmpty())
        return theme::mark(Severity::Fault) + ' ' + Tr::tr("Not being saved");
    const std::chrono::hh_mm_ss elapsed(Clock::now() - recorder->startTime());
    return "● " + Tr::tr("Recording %1")
                      .arg(QString::asprintf("%02d:%02d:%02d", static_cast<int>(elapsed.hours().count()),
                                             static_cast<int>(elapsed.minutes().count()),
                                             static_cast<int>(elapsed.seconds().count())));
}

} // namespace

HeaderBar::HeaderBar(QAction &connection, QAction &recording, QAction &stopAll)
    : m_name(new TextLabel({}, "", 1.15, QFont::Bold)),
      m_simulated(new TextLabel(Tr::tr("SIMULATED"), "badge", 0.85, QFont::DemiBold)),
      m_connection(buttonFor(connection, "connection", 8)),
      m_recording(buttonFor(recording, "recording", 13)), m_stopAll(buttonFor(stopAll, "stopAll", 12))
{
    theme::setLook(*this, "header");
    m_simulated->setObjectName("simulated");
    m_simulated->setAlignment(Qt::AlignCenter);
    m_simulated->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_stopAll->setText(Tr::tr("STOP ALL") + "  F12");
    m_stopAll->setFont(theme::font(1, QFont::Bold));
    theme::setLook(*m_stopAll, "stop");

    QBoxLayout *contents = row({m_name, m_simulated, Stretch(), m_connection, m_recording, m_stopAll});
    contents->insertSpacing(contents->count() - 1, theme::em(2.5));
    contents->setContentsMargins(theme::em(1), theme::em(0.35), theme::gap(), theme::em(0.5));
    setLayout(contents);
}

void HeaderBar::present(const Rig *rig)
{
    const Recorder *recorder = rig ? rig->recorder() : nullptr;
    m_name->setText(rig ? rig->config().name : "Rigdeck");
    m_simulated->setVisible(rig && rig->config().simulated);
    m_connection->setText(rig && rig->isConnected() ? Tr::tr("Disconnect") : Tr::tr("Connect"));
    m_recording->setText(recordingText(recorder));
    theme::setLook(*m_recording, recorder ? "recording" : "");
    for (QPushButton *button : {m_connection, m_recording, m_stopAll}) {
        button->setEnabled(rig != nullptr);
        button->setToolTip(rig ? QString() : Tr::tr("No rig is open"));
    }
    if (recorder)
        m_recording->setToolTip(Tr::tr("Stop recording"));
}

} // namespace rigdeck
