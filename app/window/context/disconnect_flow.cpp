#include "app/window/context/disconnect_flow.h"

#include "devices/model/tr.h"

#include <QPointer>

namespace rigdeck {

DisconnectFlow::DisconnectFlow(Rig &rig, Messages &messages, Plan plan)
    : m_rig(rig), m_messages(messages), m_plan(std::move(plan))
{
    askOrRelease();
}

DisconnectFlow::~DisconnectFlow()
{
    m_messages.dropQuestion();
}

// This runs again after saving, since an output may have been switched on in the meantime.
void DisconnectFlow::askOrRelease()
{
    if (!m_plan.ask)
        return release();
    if (m_plan.isSequenceRunning())
        askAboutOutputs(Tr::tr("A sequence is running. Disconnecting ends it, and stops everything."), true);
    else if (const QString question = outputsQuestion(); !question.isEmpty())
        askAboutOutputs(question, false);
    else if (!lossesText().isEmpty())
        askAboutFiles();
    else
        release();
}

void DisconnectFlow::askAboutOutputs(const QString &question, bool endsSequence)
{
    const QStringList unsaved = unsavedNames();
    const auto leaveBy = [this, unsaved](void (DisconnectFlow::*step)()) {
        return [this, unsaved, step] {
            if (!m_messages.isOptionTicked())
                m_discarded << unsaved;
            (this->*step)();
        };
    };
    m_messages.ask((question + ' ' + lossesText()).trimmed(),
                   endsSequence
                       ? std::vector{answer(Tr::tr("End it"), leaveBy(&DisconnectFlow::release))}
                       : std::vector{answer(Tr::tr("Stop first"), leaveBy(&DisconnectFlow::stopFirst)),
                                     answer(Tr::tr("Leave running"), leaveBy(&DisconnectFlow::release))},
                   unsaved.isEmpty() ? QString() : Tr::tr("Save changes"));
}

void DisconnectFlow::askAboutFiles()
{
    const QStringList unsaved = unsavedNames();
    const auto discard = [this, unsaved] {
        m_discarded << unsaved;
        askOrRelease();
    };
    m_messages.ask(lossesText(), unsaved.isEmpty()
                                     ? std::vector{answer(Tr::tr("Quit anyway"), discard)}
                                     : std::vector{answer(Tr::tr("Save"), [this] { saveDrafts(); }),
                                                   answer(Tr::tr("Discard changes"), discard)});
}

// Any answer but Cancel accepts Plan::otherLoss, which the question has named, so it is not asked about
// again.
Messages::Answer DisconnectFlow::answer(const QString &text, const Then &action)
{
    return {text, [this, action] {
                m_plan.otherLoss.clear();
                action();
            }};
}

QString DisconnectFlow::outputsQuestion() const
{
    QStringList running;
    QStringList willStop;
    for (const std::unique_ptr<DeviceModel> &device : m_rig.devices()) {
        const DeviceStatus &status = device->status();
        if (!status.wasEnergised || status.connection == Connection::Disconnected)
            continue;
        running << device->config().label;
        if (status.condition.stopsWhenLeft)
            willStop << device->config().label;
    }
    if (running.isEmpty())
        return {};
    const QString text = Tr::tr("Still on: %1. Stop before disconnecting?").arg(running.join(", "));
    if (willStop.isEmpty())
        return text;
    return text + ' ' +
           Tr::tr("%1 will stop either way: an armed time-out or a drive needs Rigdeck.")
               .arg(willStop.join(", "));
}

QStringList DisconnectFlow::unsavedNames() const
{
    QStringList names;
    for (const Draft &draft : m_plan.drafts()) {
        if (!m_discarded.contains(draft.name))
            names << draft.name;
    }
    return names;
}

QString DisconnectFlow::lossesText() const
{
    QStringList sentences;
    for (const QString &name : unsavedNames())
        sentences << Tr::tr("“%1” has unsaved changes.").arg(name);
    return (sentences << m_plan.otherLoss).join(' ').trimmed();
}

void DisconnectFlow::stopFirst()
{
    // If an instrument does not confirm the stop, the window stays open and the banner names the instrument.
    connect(
        &m_rig, &Rig::stopFinished, this,
        [this](const StopReport &report) {
            if (std::ranges::all_of(report.entries,
                                    [](const auto &entry) { return entry.verdict.isConfirmed(); }))
                release();
        },
        Qt::SingleShotConnection);
    m_rig.stopAll(Origin::Window);
}

void DisconnectFlow::release()
{
    // After a failure the window stays open, disconnected, so that the user can read the banner's message.
    connect(
        &m_rig, &Rig::released, this,
        [this](bool inOrder) {
            if (inOrder || !m_plan.ask)
                unsavedNames().isEmpty() ? finish() : saveDrafts();
        },
        Qt::SingleShotConnection);
    m_rig.release(m_plan.departure);
}

// A save that fails or is cancelled never calls back, so the window stays open.
void DisconnectFlow::saveDrafts()
{
    for (const Draft &draft : m_plan.drafts()) {
        if (!m_discarded.contains(draft.name))
            return draft.save([flow = QPointer(this)] {
                if (flow)
                    flow->saveDrafts();
            });
    }
    askOrRelease();
}

void DisconnectFlow::finish()
{
    if (m_plan.endRecording && m_rig.recorder()) {
        connect(&m_rig, &Rig::recordingFinished, this, &DisconnectFlow::finish, Qt::SingleShotConnection);
        m_rig.stopRecording();
        return;
    }
    // This is deferred to the event loop, because `then` may delete the rig whose signal is being handled.
    QTimer::singleShot(0, this, [this] { std::exchange(m_plan.then, {})(); });
}

} // namespace rigdeck
