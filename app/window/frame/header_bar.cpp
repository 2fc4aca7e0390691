#include "app/window/frame/header_bar.h"

#include "app/window/context/preferences.h"
#include "app/window/frame/stop_all_guard.h"
#include "devices/model/tr.h"
#include "devices/timeseries/series.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

namespace rigdeck {
namespace {

QPushButton *headerButton(const char *name, double width, const std::function<void()> &action)
{
    QPushButton *button = pushButton({}, action);
    button->setObjectName(name);
    button->setMinimumWidth(theme::em(width));
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QString recordingText(const Recorder *recorder)
{
    if (!recorder)
        return "○ " + Tr::tr("Record");
    if (!recorder->progress().failure.isEmpty())
        return theme::marked(Severity::Fault, Tr::tr("Not being saved"));
    return "● " +
           Tr::tr("Recording %1").arg(hoursText(Clock::now() - recorder->startTime()).rightJustified(8, '0'));
}

} // namespace

HeaderBar::HeaderBar(Workspace &workspace, const std::function<void()> &addNote)
    : m_workspace(workspace), m_name(new TextLabel({}, "", 1.15, QFont::Bold)),
      m_simulated(createBadge(Tr::tr("SIMULATED"), "simulated")),
      m_unsaved(createBadge(Tr::tr("UNSAVED"), "unsaved")),
      m_connection(headerButton("connection", 8, [&workspace] { workspace.toggleConnection(); })),
      m_recording(headerButton("recording", 13, [&workspace] { workspace.toggleRecording(); })),
      m_note(headerButton("addNote", 7, addNote)), m_stopAll(createStopAllButton(workspace))
{
    m_note->setText(Tr::tr("Add note"));
    QBoxLayout *contents =
        row({m_name, m_simulated, m_unsaved, Stretch(), m_connection, m_recording, m_note, m_stopAll});
    contents->insertSpacing(contents->count() - 1, theme::em(2));
    if (preferences::isLocked()) {
        QLabel *locked = createBadge(Tr::tr("LOCKED"), "locked");
        locked->setToolTip(Tr::tr("Set-up is hidden. Rig → Operator lock brings it back."));
        contents->insertWidget(2, locked);
    }
    setLayout(row({createHeader(contents)}));
}

void HeaderBar::present()
{
    const Rig *rig = m_workspace.rig();
    const Recorder *recorder = rig ? rig->recorder() : nullptr;
    m_name->setText(rig ? rig->config().name : "Rigdeck");
    m_simulated->setVisible(rig && rig->config().simulated);
    m_unsaved->setVisible(rig && m_workspace.document()->isModified());
    m_connection->setText(rig && rig->isConnected() ? Tr::tr("Disconnect") : Tr::tr("Connect"));
    m_recording->setText(recordingText(recorder));
    theme::setLook(*m_recording, recorder ? "recording" : "");

    const auto enable = [](QPushButton *button, const QString &obstacle, const QString &tip) {
        button->setEnabled(obstacle.isEmpty());
        button->setToolTip(obstacle.isEmpty() ? tip : plainToolTip(obstacle));
    };
    const QString noRig = rig ? QString() : Tr::tr("No rig is open");
    const QString nothingThere =
        rig && rig->devices().empty() ? Tr::tr("The rig has no instruments.") : noRig;
    enable(m_connection, nothingThere, {});
    const bool canEndLog = recorder && !m_workspace.automation()->isRunning();
    enable(m_recording, recorder ? QString() : nothingThere,
           canEndLog ? Tr::tr("Stop recording") : QString());
    enable(m_note, noRig, {});
    enable(m_stopAll, noRig, {});
}

QFrame *createHeader(QLayout *contents)
{
    auto *header = new QFrame;
    theme::setLook(*header, "header");
    contents->setContentsMargins(theme::em(1), theme::em(0.35), theme::gap(), theme::em(0.5));
    header->setLayout(contents);
    return header;
}

QLabel *createBadge(const QString &text, const char *name)
{
    auto *badge = new TextLabel(text, "badge", 0.85, QFont::DemiBold);
    badge->setObjectName(name);
    badge->setAlignment(Qt::AlignCenter);
    badge->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return badge;
}

QPushButton *createStopAllButton(Workspace &workspace)
{
    QPushButton *button = headerButton(stopAllButtonName, 12, [&workspace] { workspace.stopAll(); });
    // Qt passes the focus on when a control is disabled, and the space bar would then stop the rig.
    button->setFocusPolicy(Qt::NoFocus);
    button->setText(Tr::tr("STOP ALL") + "  F12");
    button->setFont(theme::font(1, QFont::Bold));
    theme::setLook(*button, "stop");
    return button;
}

// Qt reads "[*]" in a title as its own placeholder unless it is doubled.
QString windowTitleFor(const QString &name)
{
    return name.isEmpty() ? "Rigdeck" : QString(name).replace("[*]", "[*][*]") + " – Rigdeck";
}

} // namespace rigdeck
