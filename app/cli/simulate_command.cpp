#include "app/cli/command_spec.h"

#include "app/cli/console.h"
#include "app/config/json_file.h"
#include "app/simulation/simulated_rig.h"
#include "devices/model/tr.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace rigdeck {
namespace {

struct SimulateOptions
{
    QString rigPath; // empty for the demo rig
    QString writeTo; // empty for standard output
    bool running = false;
    bool untilInputEnds = false;
    bool takesFaults = false;
};

// Only a file that an earlier "simulate" wrote may be replaced, so that a typing mistake cannot turn a real
// rig file into a simulated one.
bool mayReplace(const QString &path)
{
    if (QFileInfo(path).size() == 0)
        return true;
    const auto file = JsonFile::read(path);
    return file && file->root().value("simulated").toBool();
}

// Carries out a line such as "battery silence on". Returns what to tell whoever typed it.
QString carryOutFault(const QString &line, const RigConfig &config, SimulatedRig &simulated)
{
    const QStringList words = line.simplified().split(' ');
    const auto device = std::ranges::find(config.devices, words[0], &DeviceConfig::name);
    if (device == config.devices.end() || words.size() != 3 || (words[2] != "on" && words[2] != "off"))
        return Tr::tr("error: %1")
            .arg(Tr::tr("“%1” is no fault. Type an instrument's name, a fault, and on or off.").arg(line));
    QStringList names;
    for (const FaultName &fault : faultsPossibleOn(config.links[device->link])) {
        if (fault.name == words[1]) {
            simulated.setFault(*device, fault.fault, words[2] == "on");
            return words.join(' ');
        }
        names << fault.name;
    }
    return Tr::tr("error: %1").arg(Tr::tr("“%1” is not one of: %2.").arg(words[1], names.join(", ")));
}

int runSimulate(const ParsedArguments &arguments)
{
    const SimulateOptions options{arguments.text("RIG"), arguments.text("--write-rig"),
                                  arguments.has("--running"), arguments.has("--until-input-ends"),
                                  arguments.has("--faults")};
    const bool demo = options.rigPath.isEmpty();
    const std::optional<RigConfig> config =
        reportLoading(demo ? loadDemoRig(arguments.demo()) : loadRig(options.rigPath));
    if (!config)
        return BadUsage;
    if (!options.writeTo.isEmpty() && !mayReplace(options.writeTo)) {
        printMessage(Tr::tr("%1 exists and is not a simulated rig, so it is left alone. Give another name.")
                         .arg(options.writeTo));
        return BadUsage;
    }
    const QString folder = options.writeTo.isEmpty() ? QString() : QFileInfo(options.writeTo).absolutePath();
    const auto simulated = SimulatedRig::start(*config, {.running = options.running,
                                                         .sharedBench = demo,
                                                         .takesFaults = options.takesFaults,
                                                         .folder = folder});
    if (!simulated) {
        printMessage(simulated.error());
        return Failed;
    }

    const auto signalWatch = onTermination(QCoreApplication::quit);
    const auto takeLine = [&](const QString &line) {
        if (options.takesFaults && !line.trimmed().isEmpty())
            printMessage(carryOutFault(line, *config, **simulated));
    };
    const auto endInput = [&options] {
        if (options.untilInputEnds)
            QCoreApplication::quit();
    };
    const auto inputWatch =
        options.untilInputEnds || options.takesFaults ? onInput(takeLine, endInput) : nullptr;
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

} // namespace

CommandSpec simulateCommand()
{
    return {
        .name = "simulate",
        .description = Tr::tr("Run simulators for a rig, or for the demo rig"),
        .parameters = {rigParameter(false),
                       demoRigParameter(),
                       {"--write-rig", Tr::tr("Write the rig that reaches them here, instead of printing it"),
                        "FILE"},
                       {"--running", Tr::tr("Start with outputs on and motors turning")},
                       {"--until-input-ends", Tr::tr("End when standard input closes")},
                       {"--faults", Tr::tr("Take faults from standard input, as in “battery silence on”")}},
        .run = runSimulate,
        .allowsDemo = true};
}

} // namespace rigdeck
