#include "app/window/leaving.h"

#include "devices/model/tr.h"

namespace rigdeck {

Leaving::Leaving(Rig &rig, Messages &messages, Plan plan)
    : m_rig(rig), m_messages(messages), m_plan(std::move(plan))
{
    if (m_plan.ask && m_plan.endsSequence) {
        m_messages.ask(Tr::tr("A sequence is running. Disconnecting ends it, and stops everything."),
                       {{Tr::tr("End it"), [this] { release(); }}});
        return;
    }
    const QString text = m_plan.ask ? question() : QString();
    if (text.isEmpty()) {
        release();
        return;
    }
    m_messages.ask(text, {{Tr::tr("Stop first"), [this] { stopFirst(); }},
                          {Tr::tr("Leave running"), [this] { release(); }}});
}

Leaving::~Leaving()
{
    m_messages.dropQuestion();
}

QString Leaving::question() const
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

void Leaving::stopFirst()
{
    // If anything does not confirm, the window stays, and the banner names it.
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

void Leaving::release()
{
    // After a failure the window stays, disconnected, so that the banner's account of it can be read.
    connect(
        &m_rig, &Rig::released, this,
        [this](bool inOrder) {
            if (inOrder || !m_plan.ask)
                finish();
        },
        Qt::SingleShotConnection);
    m_rig.release();
}

void Leaving::finish()
{
    if (m_plan.endRecording && m_rig.recorder()) {
        connect(&m_rig, &Rig::recordingFinished, this, &Leaving::finish, Qt::SingleShotConnection);
        m_rig.stopRecording();
        return;
    }
    // From the event loop, because what follows may delete the rig whose signal this is.
    QTimer::singleShot(0, this, [this] { std::exchange(m_plan.then, {})(); });
}

} // namespace rigdeck
