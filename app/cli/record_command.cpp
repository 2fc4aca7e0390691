#include "app/cli/command_spec.h"

#include "app/cli/console.h"
#include "app/cli/owner_session.h"
#include "app/rig/rig.h"
#include "app/simulation/demo_process.h"
#include "devices/model/tr.h"

#include <QEventLoop>

#include <set>

namespace rigdeck {
namespace {

struct RecordOptions
{
    QString folder;
    std::optional<Duration> duration;
    TestDescription test;
    bool withTrace = false;
};

// Remembers which instruments were reported missing and never answered. runRecord() owns it, on the main
// thread.
class PresenceTracker
{
public:
    void take(const Rig &rig)
    {
        for (const std::unique_ptr<DeviceModel> &device : rig.devices()) {
            if (device->isOnline())
                m_seen.insert(device->config().name);
            else if (!device->status().problem.isEmpty())
                m_missed.insert(device->config().name);
        }
    }

    QStringList neverSeen() const
    {
        QStringList names;
        std::ranges::set_difference(m_missed, m_seen, std::back_inserter(names));
        return names;
    }

private:
    std::set<QString> m_seen;
    std::set<QString> m_missed;
};

int conclude(const Recorder::Result &result, const QStringList &neverSeen)
{
    if (!result.problem.isEmpty())
        printMessage(result.problem);
    if (!result.started)
        return BadUsage;
    if (!neverSeen.isEmpty())
        printMessage(Tr::tr("Never answered: %1.").arg(neverSeen.join(", ")));
    printResult(result.folder);
    return result.problem.isEmpty() && neverSeen.isEmpty() ? Done : Failed;
}

int runRecord(const RigConfig &config, const RecordOptions &options)
{
    RigConfig wanted = config;
    wanted.recording.withTrace = config.recording.withTrace || options.withTrace;
    OwnerSession session(wanted, "record");
    if (!session.claim())
        return Failed;
    Rig &rig = session.rig();
    QEventLoop loop;
    PresenceTracker presence;
    bool hasToldSpace = false;
    Timer endOfRun(systemScheduler(), [&rig] { rig.release(); });
    const auto signalWatch = onTermination([&rig] { rig.release(departureBySignal()); });

    QObject::connect(&rig, &Rig::eventOccurred, &loop, printEvent);
    QObject::connect(&rig, &Rig::updated, &loop, [&] {
        presence.take(rig);
        const std::optional<Duration> left =
            rig.recorder() ? rig.recorder()->progress().timeLeft : std::nullopt;
        if (left && !std::exchange(hasToldSpace, true))
            printMessage(Tr::tr("At this rate the free space lasts %1.").arg(timeLeftText(*left)));
    });
    QObject::connect(&rig, &Rig::recordingStarted, &loop, [&] {
        printMessage(options.duration ? Tr::tr("Recording to %1.").arg(options.folder)
                                      : Tr::tr("Recording to %1. Press Ctrl+C to end.").arg(options.folder));
        if (options.duration)
            endOfRun.startOnce(*options.duration);
        rig.connectAll();
    });
    QObject::connect(&rig, &Rig::released, &rig, &Rig::stopRecording);
    QObject::connect(&rig, &Rig::recordingFinished, &loop, [&](const Recorder::Result &result) {
        loop.exit(conclude(result, presence.neverSeen()));
    });
    rig.startRecording(options.folder, options.test);
    const int status = loop.exec();
    return status == Done && !session.areTracesWhole() ? Failed : status;
}

int runRecordDemo(const RecordOptions &options, Demo which)
{
    DemoProcess demo(QCoreApplication::applicationFilePath(), QLocale(), which);
    std::optional<RigConfig> config;
    QEventLoop loop;
    QObject::connect(&demo, &DemoProcess::ready, &loop, [&](const RigConfig &ready) {
        config = ready;
        loop.quit();
    });
    QObject::connect(&demo, &DemoProcess::failed, &loop, [&](const QString &reason) {
        printMessage(reason);
        loop.quit();
    });
    loop.exec();
    return config ? runRecord(*config, options) : Failed;
}

int recordAsAsked(const ParsedArguments &arguments)
{
    const RecordOptions options{arguments.text("--output"),
                                arguments.seconds("--duration"),
                                {arguments.text("--name"), arguments.text("--notes")},
                                arguments.has("--trace")};
    if (arguments.has("--demo"))
        return runRecordDemo(options, arguments.demo());
    if (!arguments.has("RIG"))
        throw UsageError{Tr::tr("“record” needs a rig file, or --demo.")};
    const std::optional<RigConfig> config = reportLoading(loadRig(arguments.text("RIG")));
    return config ? runRecord(*config, options) : BadUsage;
}

} // namespace

CommandSpec recordCommand()
{
    return {.name = "record",
            .description = Tr::tr("Record a log until Ctrl+C"),
            .parameters = {rigParameter(false),
                           outputParameter(Tr::tr("A new folder for the log"), "DIR", true),
                           {"--duration", Tr::tr("End after this long"), "SECONDS"},
                           {.name = "--demo", .help = Tr::tr("Record the demo rig"), .excludes = "RIG"},
                           demoRigParameter(),
                           {"--name", Tr::tr("Test name"), "TEXT"},
                           {"--notes", Tr::tr("Notes"), "TEXT"},
                           {"--trace", Tr::tr("Also record a CAN trace")}},
            .run = recordAsAsked,
            .allowsDemo = true};
}

} // namespace rigdeck
