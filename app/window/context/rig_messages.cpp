#include "app/window/context/rig_messages.h"

#include "app/engine/alarm_watch.h"
#include "app/window/context/consent.h"
#include "devices/model/tr.h"
#include "widgets/controls/follow.h"

namespace rigdeck {
namespace {

QString timeOfDay()
{
    return QTime::currentTime().toString("HH:mm:ss");
}

void reportDevice(Rig &rig, DeviceModel &device, Messages &messages)
{
    const DeviceConfig &config = device.config();
    const QString statusKey = "status " + QString::number(device.id());
    // A problem is posted only when its text changes, so that an acknowledged one does not come back.
    QObject::connect(&device, &DeviceModel::updated, &messages, [&, statusKey, last = QString()]() mutable {
        const DeviceStatus &status = device.status();
        QString trouble = status.problem + status.condition.fault;
        if (!status.problem.isEmpty() && status.wasEnergised)
            trouble = Tr::tr("It was running when last heard. %1").arg(trouble);
        if (std::exchange(last, trouble) == trouble)
            return;
        if (trouble.isEmpty())
            messages.withdraw(statusKey);
        else
            messages.post({statusKey, status.severity(), config.label + ": " + trouble,
                           [&] { rig.acknowledge(config.label); }});
    });
    askForConsents(device, messages);
    QObject::connect(&device, &DeviceModel::writeFinished, &messages, [&](const WriteResult &result) {
        const Item &item = config.items[result.command.item];
        const QString key = "write " + config.name + '.' + item.name;
        if (result.verdict.isConfirmed())
            messages.withdraw(key);
        else if (result.command.origin != Origin::Sequence) // a sequence reports its own failures
            messages.announce({key, Severity::Warning,
                               timeOfDay() + ' ' + config.label + " · " + item.label + ": " +
                                   verdictText(item, result.verdict, 0)});
        // "All stopped" is no longer true once something has been switched on.
        if (result.verdict.isConfirmed() && item.isSwitchedOnBy(result.verdict.value))
            messages.withdraw("stopped");
    });
}

// An unconfirmed stop is sent again when the instrument answers. This withdraws the message about it once
// every such instrument has confirmed.
void withdrawWhenStopped(Rig &rig, Messages &messages)
{
    const auto unconfirmed = std::make_shared<QSet<QString>>();
    QObject::connect(&rig, &Rig::eventOccurred, &messages, [&messages, unconfirmed](const Event &event) {
        if (event.kind == EventKind::Stop && event.severity == Severity::Fault)
            unconfirmed->insert(event.source);
        else if (event.kind == EventKind::Stop && unconfirmed->remove(event.source) && unconfirmed->isEmpty())
            messages.withdraw("not stopped");
    });
}

void reportStop(const Rig &rig, const StopReport &report, Messages &messages)
{
    QStringList stopped;
    QStringList unconfirmed;
    for (const StopReport::Entry &entry : report.entries)
        (entry.verdict.isConfirmed() ? stopped : unconfirmed) << rig.device(entry.device).config().label;
    messages.withdraw("stopping");
    if (!unconfirmed.isEmpty()) {
        messages.post(
            {.key = "not stopped",
             .severity = Severity::Fault,
             .text =
                 Tr::tr(
                     "Stop All was NOT confirmed by: %1. They may still be running; use the hard-wired stop.")
                     .arg(unconfirmed.join(", ")),
             .staysInFront = true});
        return;
    }
    messages.withdraw("not stopped");
    messages.mention("stopped",
                     stopped.isEmpty()
                         ? Tr::tr("Stop All: this rig has nothing to stop.")
                         : Tr::tr("Stop All confirmed at %1 by: %2.").arg(timeOfDay(), stopped.join(", ")));
}

} // namespace

void postRigMessages(Rig &rig, Messages &messages)
{
    for (const std::unique_ptr<DeviceModel> &device : rig.devices())
        reportDevice(rig, *device, messages);
    QObject::connect(&rig, &Rig::deviceAdded, &messages,
                     [&](DeviceModel *device) { reportDevice(rig, *device, messages); });

    QObject::connect(&rig, &Rig::eventOccurred, &messages, [&](const Event &event) {
        if (event.kind == EventKind::Note)
            messages.mention("note", Tr::tr("Noted at %1: %2").arg(timeOfDay(), event.text));
        const auto acknowledge = [&rig, isOfLog = event.kind == EventKind::Log] {
            if (isOfLog)
                rig.acknowledge(AlarmWatch::recordingAlarm());
        };
        if (event.kind == EventKind::Log || event.kind == EventKind::Warning)
            messages.post({"event " + event.source + event.text.left(16), event.severity,
                           timeOfDay() + ' ' + event.source + ": " + event.text, acknowledge});
    });
    QObject::connect(&rig, &Rig::stopStarted, &messages, [&] {
        messages.dropQuestion(); // a question would hide the outcome, and is out of date anyway
        messages.withdraw("stopped");
        messages.announce(
            {"stopping", Severity::Warning, Tr::tr("Stop All: waiting for the instruments to confirm…")});
    });
    QObject::connect(&rig, &Rig::stopFinished, &messages,
                     [&](const StopReport &report) { reportStop(rig, report, messages); });
    withdrawWhenStopped(rig, messages);
    QObject::connect(&rig, &Rig::recordingStarted, &messages, [&] {
        messages.mention("recording", Tr::tr("Recording to %1.").arg(rig.recorder()->folder()));
    });
    QObject::connect(&rig, &Rig::recordingFinished, &messages, [&](const Recorder::Result &result) {
        if (result.problem.isEmpty())
            messages.mention("recording", Tr::tr("The log is in %1.").arg(result.folder));
        else
            messages.post({"recording", Severity::Fault, result.problem});
    });
}

} // namespace rigdeck
