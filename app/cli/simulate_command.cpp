#include "app/cli/commands.h"

#include "app/cli/process_watch.h"
#include "app/rig/json_file.h"
#include "app/rig/simulated_rig.h"
#include "devices/model/tr.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace rigdeck {
namespace {

// Only an earlier run's file may be replaced. A slip must not turn a real rig into a simulated one.
bool mayReplace(const QString &path)
{
    if (QFileInfo(path).size() == 0)
        return true;
    const auto file = JsonFile::read(path);
    return file && file->root().value("simulated").toBool();
}

} // namespace

int runSimulate(const SimulateOptions &options)
{
    const bool demo = options.rigPath.isEmpty();
    const std::optional<RigConfig> config = reportLoading(demo ? loadDemoRig() : loadRig(options.rigPath));
    if (!config)
        return BadUsage;
    if (!options.writeTo.isEmpty() && !mayReplace(options.writeTo)) {
        printMessage(Tr::tr("%1 exists and is not a simulated rig, so it is left alone. Give another name.")
                         .arg(options.writeTo));
        return BadUsage;
    }
    const QString folder = options.writeTo.isEmpty() ? QString() : QFileInfo(options.writeTo).absolutePath();
    const auto simulated =
        SimulatedRig::start(*config, {.running = options.running, .sharedBench = demo, .folder = folder});
    if (!simulated) {
        printMessage(simulated.error());
        return Failed;
    }

    const auto signalWatch = onTermination(QCoreApplication::quit);
    const auto inputWatch = options.untilInputEnds ? onEndOfInput(QCoreApplication::quit) : nullptr;
    if (options.untilInputEnds)
        leaveProcessGroup();

    if (options.writeTo.isEmpty()) {
        printResult(QString::fromUtf8(QJsonDocument((*simulated)->json()).toJson().trimmed()));
    } else if (const auto saved = saveJson(options.writeTo, (*simulated)->json()); !saved) {
        printMessage(saved.error());
        return BadUsage;
    }
    if (!options.untilInputEnds)
        printMessage(Tr::tr("The simulators are running. Press Ctrl+C to end."));
    return QCoreApplication::exec();
}

} // namespace rigdeck
