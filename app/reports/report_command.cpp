#include "app/cli/command_spec.h"
#include "app/cli/commissioning_session.h"
#include "app/reports/commissioning_report.h"
#include "devices/model/tr.h"
#include <QFileInfo>

namespace rigdeck {
namespace {

int runReport(const RigConfig &config, const ParsedArguments &arguments)
{
    const QString path = arguments.text("--output");
    if (QFileInfo::exists(path))
        throw UsageError{Tr::tr("%1 already exists.").arg(path)};
    const Duration duration = arguments.seconds("--duration").value_or(4s);
    CommissioningSession session(config);
    session.observe(session.rig().topology().deviceIds, duration);
    std::optional<QString> problem;
    const ReportJob job(session.tools(), {arguments.text("--notes")}, path);
    QObject::connect(&job, &ReportJob::finished, &job, [&problem](const QString &text) { problem = text; });
    session.waitFor([&] { return problem.has_value(); });
    if (problem != QString()) {
        printMessage(problem.value_or(Tr::tr("Cancelled.")));
        return Failed;
    }
    printResult(path);
    return Done;
}

} // namespace

CommandSpec reportCommand()
{
    return {.name = "report",
            .description = Tr::tr("Write a commissioning report as a PDF"),
            .parameters = {outputParameter(Tr::tr("A new file"), "FILE", true),
                           {"--notes", Tr::tr("Notes"), "TEXT"},
                           {"--duration", Tr::tr("How long to watch"), "SECONDS"}},
            .run = runReport,
            .needsFonts = true};
}

} // namespace rigdeck
