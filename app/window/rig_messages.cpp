#include "app/window/rig_messages.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/follow.h"

namespace rigdeck {
namespace {

QString timeOfDay()
{
    return QTime::currentTime().toString("HH:mm:ss");
}

void reportDevice(DeviceModel &device, Banner &banner)
{
    const DeviceConfig &config = device.config();
    // Posted only when it changes, so that an acknowledged trouble stays away until it is a new one.
    QObject::connect(&device, &DeviceModel::updated, &banner, [&, last = QString()]() mutable {
        const DeviceStatus &status = device.status();
        QString trouble = status.problem + status.condition.fault;
        if (!status.problem.isEmpty() && status.wasEnergised)
            trouble = Tr::tr("It was running when last heard. %1").arg(trouble);
        if (std::exchange(last, trouble) == trouble)
            return;
        if (trouble.isEmpty())
            banner.withdraw("status " + config.name);
        else
            banner.post({"status " + config.name, statusSeverity(status), config.label + ": " + trouble});
    });
    QObject::connect(&device, &DeviceModel::consentNeeded, &banner, [&](ItemId id, double value) {
        const Item &item = config.items[id];
        const QString what =
            item.isBareAction() ? item.label : item.label + " → " + displayText(item, value, item.decimals);
        banner.ask(config.label + " · " + what + ": " + item.caution,
                   {{Tr::tr("Go ahead"), [&device, id, value] { device.write(id, value, Origin::Window); }},
                    {Tr::tr("Cancel"), [] {}}});
    });
    QObject::connect(&device, &DeviceModel::writeFinished, &banner, [&](const WriteResult &result) {
        const Item &item = config.items[result.command.item];
        const QString key = "write " + config.name + '.' + item.name;
        if (result.verdict.isConfirmed())
            banner.withdraw(key);
        else
            banner.announce(
                {key, Severity::Warning,
                 config.label + " · " + item.label + ": " + verdictText(item, result.verdict, 0)});
        // "All stopped" is no longer true once something has been switched on.
        if (result.verdict.isConfirmed() && item.isSwitchedOnBy(result.verdict.value))
            banner.withdraw("stopped");
    });
}

void reportStop(const Rig &rig, const StopReport &report, Banner &banner)
{
    QStringList stopped;
    QStringList unconfirmed;
    for (const StopReport::Entry &entry : report.entries)
        (entry.verdict.isConfirmed() ? stopped : unconfirmed) << rig.device(entry.device).config().label;
    banner.withdraw("stopping");
    if (!unconfirmed.isEmpty()) {
        banner.post(
            {"not stopped", Severity::Fault,
             Tr::tr("Stop All was NOT confirmed by: %1. They may still be running; use the hard-wired stop.")
                 .arg(unconfirmed.join(", "))});
        return;
    }
    banner.withdraw("not stopped");
    banner.announce({"stopped", Severity::Normal,
                     stopped.isEmpty()
                         ? Tr::tr("Stop All: this rig has nothing to stop.")
                         : Tr::tr("Stop All confirmed at %1 by: %2.").arg(timeOfDay(), stopped.join(", "))});
}

} // namespace

void reportToBanner(Rig &rig, Banner &banner)
{
    for (const std::unique_ptr<DeviceModel> &device : rig.devices())
        reportDevice(*device, banner);

    QObject::connect(&rig, &Rig::eventOccurred, &banner, [&](const Event &event) {
        if (event.kind == EventKind::Log || event.kind == EventKind::Warning)
            banner.post({"event " + event.source + event.text.left(16), event.severity,
                         timeOfDay() + ' ' + event.source + ": " + event.text});
    });
    QObject::connect(&rig, &Rig::stopStarted, &banner, [&] {
        banner.dropQuestion(); // it would hide the outcome, and is out of date anyway
        banner.withdraw("stopped");
        banner.announce(
            {"stopping", Severity::Warning, Tr::tr("Stop All: waiting for the instruments to confirm…")});
    });
    QObject::connect(&rig, &Rig::stopFinished, &banner,
                     [&](const StopReport &report) { reportStop(rig, report, banner); });
    QObject::connect(&rig, &Rig::recordingStarted, &banner, [&] {
        banner.announce(
            {"recording", Severity::Normal, Tr::tr("Recording to %1.").arg(rig.recorder()->folder())});
    });
    QObject::connect(&rig, &Rig::recordingFinished, &banner, [&](const Recorder::Result &result) {
        if (result.problem.isEmpty())
            banner.announce({"recording", Severity::Normal, Tr::tr("The log is in %1.").arg(result.folder)});
        else
            banner.post({"recording", Severity::Fault, result.problem});
    });
}

} // namespace rigdeck
