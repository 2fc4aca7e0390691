#include "app/cli/command_spec.h"
#include "app/cli/console.h"
#include "app/cli/owner_session.h"
#include "app/cli/terminal_prompts.h"
#include "app/logs/recording/log_name.h"
#include "app/reports/run_report_job.h"
#include "app/sequences/reading/sequence_file.h"
#include "devices/model/tr.h"

#include <QEventLoop>

namespace rigdeck {
namespace {

RunArguments runArgumentsIn(const ParsedArguments &arguments)
{
    RunArguments given{{}, arguments.has("--yes")};
    for (const QString &text : arguments.texts("--param")) {
        if (!text.contains('='))
            throw UsageError{Tr::tr("--param takes NAME=VALUE, such as serial=M-0072.")};
        if (const QString name = text.section('=', 0, 0).trimmed();
            !given.values.emplace(name, text.section('=', 1)).second)
            throw UsageError{"--param: " +
                             Tr::tr("The name “%1” is used twice. Give each its own.").arg(name)};
    }
    return given;
}

void printAll(const QString &form, const QStringList &texts)
{
    for (const QString &text : texts)
        printMessage(form.arg(text));
}

// Runs the sequence and releases the rig. A rig that is not left in order fails the run.
void runToTheEnd(Rig &rig, SequenceRun &run)
{
    QEventLoop loop;
    const TerminalPrompts prompts(run);
    const auto signalWatch = onTermination([&run] { run.abort(Origin::CommandLine); });
    QObject::connect(&rig, &Rig::eventOccurred, &loop, [](const Event &event) {
        if (event.kind != EventKind::Write || event.severity != Severity::Normal) // a ramp makes ten a second
            printEvent(event);
    });
    QObject::connect(
        &run, &SequenceRun::finished, &loop, [&rig] { rig.release(); }, Qt::SingleShotConnection);
    QObject::connect(&rig, &Rig::released, &loop, [&](bool inOrder) {
        if (inOrder || run.status().hasFailed())
            return loop.quit();
        QObject::connect(&run, &SequenceRun::finished, &loop, &QEventLoop::quit);
        run.failAfterwards(Tr::tr("The instruments could not all be released in order."));
    });
    loop.exec();
}

// The report is made from the log, which can give it again, so a failure here does not change the verdict.
void saveReport(const SequenceRun &run)
{
    const QString path = reportPathOf(run.folder(), run.record().number);
    QEventLoop loop;
    RunReportJob job;
    ProgressLine line;
    Timer progress(systemScheduler(), [&] { line.show(job.job().share()); });
    progress.startEvery(200ms);
    QString problem = Tr::tr("Cancelled.");
    const auto signalWatch = onTermination([&loop] { loop.quit(); });
    job.start(run.folder(), run.record().number, path, [&](const QString &text) {
        problem = text;
        loop.quit();
    });
    loop.exec();
    printMessage(problem.isEmpty() ? Tr::tr("The report is %1.").arg(path)
                                   : Tr::tr("The report was not saved. %1").arg(problem));
}

int runSequence(const RigConfig &config, const ParsedArguments &arguments)
{
    const auto sequence = loadSequence(arguments.text("SEQUENCE"), config, runArgumentsIn(arguments));
    if (!sequence) {
        printAll(Tr::tr("error: %1"), sequence.error());
        return BadUsage;
    }
    QStringList lacking = missingParameterTexts(*sequence);
    if (arguments.has("--check")) {
        printAll(Tr::tr("warning: %1"), sequence->warnings + lacking);
        return Done;
    }
    if (!claimTerminalInput())
        lacking << promptsNeedingAPerson(*sequence);
    printAll(Tr::tr("error: %1"), lacking);
    if (!lacking.isEmpty())
        return BadUsage;

    OwnerSession session(config, "run");
    if (!session.claim())
        return Failed;
    const TestDescription test{arguments.text("--name"), arguments.text("--notes")};
    SequenceRun run(session.rig(), *sequence,
                    arguments.has("--output")
                        ? arguments.text("--output")
                        : newLogFolderIn(".", test.name.isEmpty() ? sequence->name : test.name),
                    test);
    runToTheEnd(session.rig(), run);
    if (run.folder().isEmpty()) {
        printMessage(run.status().problems.join('\n'));
        return BadUsage;
    }
    if (!arguments.has("--no-report"))
        saveReport(run);
    const bool hasFailed = run.status().hasFailed();
    printResult(QString("verdict=%1\nlog=%2").arg(verdictWord(!hasFailed), run.folder()));
    return hasFailed ? Failed : Done;
}

} // namespace

CommandSpec runCommand()
{
    return {.name = "run",
            .description = Tr::tr("Run a sequence, with a log and a verdict"),
            .parameters = {{"SEQUENCE", Tr::tr("A sequence file"), {}, true},
                           outputParameter(Tr::tr("A new folder for the log"), "DIR", false),
                           {.name = "--param",
                            .help = Tr::tr("A parameter, or the answer to a prompt"),
                            .form = "NAME=VALUE",
                            .isRepeatable = true},
                           {"--yes", Tr::tr("Agree to every prompt that needs no answer")},
                           {"--name", Tr::tr("Test name"), "TEXT"},
                           {"--notes", Tr::tr("Notes"), "TEXT"},
                           {"--no-report", Tr::tr("Do not save the PDF report")},
                           {"--check", Tr::tr("Only check the file, and connect nothing")}},
            .run = runSequence,
            .needsFonts = true};
}

} // namespace rigdeck
