#include "app/cli/command_spec.h"
#include "app/cli/console.h"
#include "app/cli/owner_session.h"
#include "app/logs/recording/log_name.h"
#include "app/sequences/running/sequence_run.h"
#include "devices/model/tr.h"
#include "devices/timeseries/series.h"

#include <QEventLoop>

namespace rigdeck {
namespace {

int runSequence(const RigConfig &config, const ParsedArguments &arguments)
{
    const auto sequence = loadSequence(arguments.text("SEQUENCE"), config);
    if (!sequence) {
        for (const QString &error : sequence.error())
            printMessage(Tr::tr("error: %1").arg(error));
        return BadUsage;
    }
    if (arguments.has("--check")) {
        for (const QString &warning : sequence->warnings)
            printMessage(Tr::tr("warning: %1").arg(warning));
        return Done;
    }

    OwnerSession session(config, "run");
    if (!session.claim())
        return Failed;
    Rig &rig = session.rig();
    SequenceRun run(rig, *sequence,
                    arguments.has("--output") ? arguments.text("--output")
                                              : newLogFolderIn(".", sequence->name));
    QEventLoop loop;
    bool isLeftInOrder = true;
    const auto signalWatch = onTermination([&run] { run.abort(Origin::CommandLine); });
    QObject::connect(&rig, &Rig::eventOccurred, &loop, [](const Event &event) {
        if (event.kind != EventKind::Write || event.severity != Severity::Normal) // a ramp makes ten a second
            printEvent(event);
    });
    QObject::connect(&run, &SequenceRun::finished, &rig, [&rig] { rig.release(); });
    QObject::connect(&rig, &Rig::released, &loop, [&](bool inOrder) {
        isLeftInOrder = inOrder;
        loop.quit();
    });
    loop.exec();

    const SequenceStatus &status = run.status();
    if (run.folder().isEmpty()) {
        printMessage(status.problems.join('\n'));
        return BadUsage;
    }
    const bool hasFailed = status.hasFailed() || !isLeftInOrder;
    printResult(QString("verdict=%1\nlog=%2").arg(hasFailed ? "failed" : "passed", run.folder()));
    return hasFailed ? Failed : Done;
}

} // namespace

CommandSpec runCommand()
{
    return {"run",
            Tr::tr("Run a sequence, with a log and a verdict"),
            {{"SEQUENCE", Tr::tr("A sequence file"), {}, true},
             outputParameter(Tr::tr("A new folder for the log"), "DIR", false),
             {"--check", Tr::tr("Only check the file, and connect nothing")}},
            runSequence};
}

} // namespace rigdeck
