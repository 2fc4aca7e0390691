#include "app/cli/command_spec.h"
#include "app/cli/one_shot_session.h"
#include "app/diagnostics/support_bundle.h"
#include "devices/model/tr.h"
#include <QDir>
#include <QFileInfo>

namespace rigdeck {
namespace {

using BundleFiles = std::map<QString, QString>;
using Owners = std::vector<std::unique_ptr<OwnerLink>>;

QString ownerSocketOf(const RigConfig &config, const DeviceConfig &device)
{
    return socketNameOf(ProcessRole::Owner, config.keyOf(device));
}

Owners connectToOwners(const RigConfig &config)
{
    QStringList names;
    for (const DeviceConfig &device : config.devices)
        names << ownerSocketOf(config, device);
    return OwnerLink::connectToAll(names);
}

// The processes that own the rig hold the traffic and the events that led up to the trouble.
BundleFiles askOwnersForFiles(const Owners &owners)
{
    BundleFiles files;
    for (const std::unique_ptr<OwnerLink> &link : owners) {
        const QString folder = owners.size() == 1 ? QString() : QString("process-%1/").arg(link->processId());
        const std::optional<owner::Reply> reply = link->askAndWait(owner::SnapshotRequest{});
        for (const auto &[name, text] : reply ? reply->files : BundleFiles())
            files[folder + name] = text;
        if (printIfNotEmpty(link->trouble()))
            files[folder + "owner.txt"] = link->trouble() + '\n';
    }
    return files;
}

// Connecting changes no output and no setpoint. A signal only ends the watching sooner.
BundleFiles observeForFiles(const RigConfig &config, const std::vector<DeviceId> &devices, Duration duration)
{
    OneShotSession session(config, ProcessRole::Tool);
    session.catchSignals();
    session.rig().connectDevices(devices);
    session.waitFor([] { return false; }, duration);
    const auto files = std::make_shared<std::optional<BundleFiles>>();
    session.rig().takeSnapshot([files](const DiagnosticSnapshot &snapshot) { *files = snapshot.files(); });
    session.waitUntil([&files] { return files->has_value(); });
    return files->value_or(BundleFiles());
}

std::vector<DeviceId> devicesWithoutOwner(const RigConfig &config, const Owners &owners)
{
    std::vector<DeviceId> devices;
    for (std::size_t id = 0; id < config.devices.size(); ++id) {
        const QString name = ownerSocketOf(config, config.devices[id]);
        const auto ownsIt = [&name](const auto &link) {
            return link->state() != OwnerLink::State::Ended && link->listensOn(name);
        };
        if (std::ranges::none_of(owners, ownsIt))
            devices.push_back(static_cast<DeviceId>(id));
    }
    return devices;
}

// An owner may have only some of the rig's instruments, and then the others are watched from here.
BundleFiles gatherFiles(const RigConfig &config, Duration duration)
{
    const Owners owners = connectToOwners(config);
    BundleFiles files = askOwnersForFiles(owners);
    const std::vector<DeviceId> unowned = devicesWithoutOwner(config, owners);
    const QString folder = files.empty() ? "" : "unowned/";
    if (files.empty() || !unowned.empty()) {
        for (const auto &[name, text] : observeForFiles(config, unowned, duration))
            files[folder + name] = text;
    }
    return files;
}

void requireNewFile(const QString &path)
{
    if (QFileInfo::exists(path))
        throw UsageError{Tr::tr("%1 already exists.").arg(path)};
    if (!QFileInfo(path).dir().exists())
        throw UsageError{Tr::tr("The folder of %1 does not exist. Make it, or choose another.").arg(path)};
}

int runBundle(const RigConfig &config, const ParsedArguments &arguments)
{
    const QString path = arguments.text("--output");
    requireNewFile(path);
    const BundleFiles files = gatherFiles(config, arguments.seconds("--duration").value_or(5s));
    // Somebody may have made that file during the watch.
    requireNewFile(path);
    if (const auto saved = saveSupportBundle(path, config, files); !saved) {
        printMessage(Tr::tr("error: %1").arg(saved.error()));
        return Failed;
    }
    printResult(path);
    return Done;
}

} // namespace

CommandSpec bundleCommand()
{
    return {"bundle",
            Tr::tr("Save a support bundle: versions, the rig, events, the diagnostic log and traffic"),
            {outputParameter(Tr::tr("A new zip file"), "FILE", true),
             {"--duration", Tr::tr("How long to watch the instruments that no Rigdeck is connected to"),
              "SECONDS"}},
            runBundle};
}

} // namespace rigdeck
