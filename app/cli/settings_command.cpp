#include "app/cli/command_spec.h"
#include "app/cli/commissioning_session.h"
#include "app/cli/console.h"
#include "app/commissioning/settings/settings_job.h"
#include "devices/model/tr.h"

#include <QFileInfo>

namespace rigdeck {
namespace {

enum SettingsAction { Save, Compare, Restore };

bool runSettingsJob(CommissioningSession &session, DeviceModel &device,
                    const std::optional<SavedSettings> &toRestore)
{
    const SettingsJob job(session.rig(), device, toRestore);
    const bool hasEnded = session.waitFor([&] { return !job.isRunning(); });
    for (const QString &problem : job.problems())
        printMessage(device.config().name + ": " + problem);
    return hasEnded && job.problems().isEmpty();
}

int saveSettings(const DeviceModel &device, const QString &path)
{
    if (const auto saved = SavedSettings::of(device).save(path, device.config()); !saved) {
        printMessage(Tr::tr("error: %1").arg(saved.error()));
        return Failed;
    }
    printResult(path);
    return Done;
}

// Prints the settings that differ, and returns how many there are.
std::size_t printDifferences(const SavedSettings &saved, const DeviceModel &device)
{
    QList<QStringList> rows;
    for (const Difference &each : differencesOf(saved, device)) {
        const Item &item = device.config().items[each.item];
        rows << QStringList{device.config().name + '.' + item.name, settingText(item, each.present), "->",
                            settingText(item, each.saved),
                            each.isRestorable ? QString() : Tr::tr("set it by hand")};
    }
    printTable(rows);
    return rows.size();
}

int restoreSettings(CommissioningSession &session, DeviceModel &device, const SavedSettings &saved,
                    bool consents)
{
    if (!consents) {
        printMessage(Tr::tr("Nothing was written. Add --yes to make these changes."));
        return Failed;
    }
    const bool isRestored = runSettingsJob(session, device, saved);
    const std::size_t left = differencesOf(saved, device).size();
    printMessage(left == 0 ? Tr::tr("The unit has the file's settings.")
                           : Tr::tr("Settings that differ: %1.").arg(left));
    return isRestored && left == 0 ? Done : Failed;
}

int runSettings(const RigConfig &config, const ParsedArguments &arguments)
{
    const int action = arguments.choice("ACTION", {"save", "compare", "restore"}, Save);
    const DeviceId id = arguments.device("DEVICE", config);
    const QString path = arguments.text("FILE");
    if (std::ranges::none_of(config.devices[id].items, isPartOfSetUp))
        throw UsageError{
            Tr::tr("The %1 has no settings that its bus can reach.").arg(config.devices[id].type->product)};
    if (action == Save && QFileInfo::exists(path) && !arguments.has("--yes"))
        throw UsageError{Tr::tr("%1 already exists.").arg(path) + " (--yes)"};
    const SavedSettings saved =
        action == Save ? SavedSettings() : orUsageError(SavedSettings::load(path, config.devices[id]));
    for (const QString &warning : saved.warnings)
        printMessage(Tr::tr("warning: %1").arg(warning));

    CommissioningSession session(config, ProcessRole::OneShot);
    DeviceModel &device = session.rig().device(id);
    session.connect({id});
    if (!session.reach(id) || !runSettingsJob(session, device, std::nullopt))
        return Failed;
    if (action == Save)
        return saveSettings(device, path);
    if (printDifferences(saved, device) == 0) {
        printMessage(Tr::tr("The unit has the file's settings."));
        return Done;
    }
    return action == Compare ? Failed : restoreSettings(session, device, saved, arguments.has("--yes"));
}

} // namespace

CommandSpec settingsCommand()
{
    return {"settings",
            Tr::tr("Save an instrument's settings to a file, compare them, or restore them"),
            {{"ACTION", "save, compare, restore", {}, true},
             {"DEVICE", Tr::tr("An instrument's name"), {}, true},
             {"FILE", Tr::tr("A settings file"), {}, true},
             {"--yes", Tr::tr("Replace the file, or make the changes that are shown")}},
            runSettings};
}

} // namespace rigdeck
