#include "app/cli/command_spec.h"
#include "app/cli/one_shot_session.h"
#include "app/diagnostics/support_bundle.h"
#include "devices/model/tr.h"
#include <QFileInfo>

namespace rigdeck {
namespace {

using BundleFiles = std::map<QString, QString>;

// Asks the processes that own the rig, because they hold the traffic and the events that led up to the
// trouble. Returns nothing if the rig has no owner.
std::optional<BundleFiles> askOwnersForFiles(const RigConfig &config)
{
    QStringList names;
    for (const DeviceConfig &device : config.devices)
        names << socketNameOf(ProcessRole::Owner, config.keyOf(device));
    const std::vector<std::unique_ptr<OwnerLink>> owners = OwnerLink::connectToAll(names);
    BundleFiles files;
    for (const std::unique_ptr<OwnerLink> &link : owners) {
        const QString folder = owners.size() == 1 ? QString() : QString("process-%1/").arg(link->processId());
        const std::optional<owner::Reply> reply = link->askAndWait(owner::SnapshotRequest{});
        for (const auto &[name, text] : reply ? reply->files : BundleFiles())
            files[folder + name] = text;
        if (printIfNotEmpty(link->trouble()))
            files[folder + "owner.txt"] = link->trouble() + '\n';
    }
    return files.empty() ? std::nullopt : std::optional(files);
}

// Connecting changes no output and no setpoint. A signal only ends the watching sooner.
BundleFiles observeForFiles(const RigConfig &config, Duration duration)
{
    OneShotSession session(config, ProcessRole::Tool);
    session.catchSignals();
    session.rig().connectDevices(session.rig().topology().deviceIds);
    session.waitFor([] { return false; }, duration);
    const auto files = std::make_shared<std::optional<BundleFiles>>();
    session.rig().takeSnapshot([files](const DiagnosticSnapshot &snapshot) { *files = snapshot.files(); });
    session.waitUntil([&files] { return files->has_value(); });
    return files->value_or(BundleFiles());
}

int runBundle(const RigConfig &config, const ParsedArguments &arguments)
{
    const QString path = arguments.text("--output");
    if (QFileInfo::exists(path))
        throw UsageError{Tr::tr("%1 already exists.").arg(path)};
    const Duration duration = arguments.seconds("--duration").value_or(5s);
    const std::optional<BundleFiles> fromOwners = askOwnersForFiles(config);
    if (const auto saved =
            saveSupportBundle(path, config, fromOwners ? *fromOwners : observeForFiles(config, duration));
        !saved) {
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
             {"--duration", Tr::tr("How long to watch, if no Rigdeck is connected"), "SECONDS"}},
            runBundle};
}

} // namespace rigdeck
