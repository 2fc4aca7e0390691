#include "app/window/context/automation.h"

#include "app/window/context/consent.h"
#include "app/window/context/log_folder.h"
#include "devices/model/tr.h"

namespace rigdeck {

Automation::Automation(Rig &rig, Messages &messages, QWidget &window)
    : m_rig(rig), m_messages(messages), m_document(messages, window)
{
    connect(this, &Automation::runChanged, this, &Automation::updateDevicesInRun);
    connect(&rig, &Rig::reconfigured, this, &Automation::updateDevicesInRun);
    connect(&m_document, &SequenceDocument::replaced, this, &Automation::forgetRuns);
}

void Automation::start(const Sequence &sequence)
{
    if (isRunning())
        return;
    m_messages.withdraw("sequence");
    m_messages.dropQuestion(); // the question was asked before there was a run to consider
    if (m_run && m_run->status().hasStarted)
        m_earlierRun = std::move(m_run);
    m_run = std::make_unique<SequenceRun>(m_rig, sequence, newLogFolder(sequence.name));
    connect(m_run.get(), &SequenceRun::changed, this, &Automation::runChanged);
    connect(m_run.get(), &SequenceRun::finished, this, [this] {
        const SequenceStatus &status = m_run->status();
        m_messages.announce({"sequence", status.hasFailed() ? Severity::Fault : Severity::Normal,
                             m_run->name() + ": " + status.summary()});
    });
    emit runChanged();
}

void Automation::askIfRunning(const QString &what, QObject &context, const std::function<void()> &action)
{
    if (isRunning())
        askDuringRun(m_messages, what, context, action);
    else
        action();
}

void Automation::updateDevicesInRun() const
{
    for (const std::unique_ptr<DeviceModel> &device : m_rig.devices())
        device->setInRun(isRunning());
}

void Automation::forgetRuns()
{
    if (isRunning())
        return;
    m_run.reset();
    m_earlierRun.reset();
    emit runChanged();
}

void Automation::setRemote(const std::optional<RemoteOptions> &options)
{
    m_remote.reset();
    if (options) {
        m_remote = std::make_unique<Remote>(m_rig, *options, newLogFolder);
        connect(m_remote.get(), &Remote::changed, this, &Automation::remoteChanged);
    }
    emit remoteChanged();
}

QString Automation::statusText() const
{
    QStringList parts;
    if (isRunning())
        parts << (m_run->status().isPaused
                      ? Tr::tr("Sequence paused")
                      : Tr::tr("Sequence %1 %").arg(qRound(100 * m_run->status().share)));
    if (m_remote && m_remote->status().port != 0)
        parts << Tr::tr("Remote clients: %1").arg(m_remote->status().clients.size());
    return parts.join(" · ");
}

} // namespace rigdeck
