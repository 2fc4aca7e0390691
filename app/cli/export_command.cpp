#include "app/cli/log_arguments.h"

#include "app/cli/command_spec.h"
#include "app/cli/console.h"
#include "app/logs/export/catalogue.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

bool readRangeEnd(const QString &flag, const QString &text, const Timeline &timeline,
                  std::optional<Time> &time)
{
    if (text.isEmpty() || (time = timeline.parse(text)))
        return true;
    printMessage(flag + ": " + timeline.notATime(text));
    return false;
}

int runExport(const ParsedArguments &arguments)
{
    const LogRequest request = logRequestIn(arguments);
    ExportOptions options = exportOptionsIn(arguments);
    const std::optional<Dataset> dataset = openForCommand(request);
    if (!dataset || !readRangeEnd("--from", arguments.text("--from"), dataset->timeline, options.from) ||
        !readRangeEnd("--to", arguments.text("--to"), dataset->timeline, options.to))
        return BadUsage;
    tl::expected<ExportResult, ExportFailure> result;
    runWithProgress([&](Progress &progress) { result = exportDataset(*dataset, options, progress); });
    if (!result) {
        printMessage(Tr::tr("error: %1").arg(result.error().text));
        return result.error().isInRequest ? BadUsage : Failed;
    }
    for (const QString &warning : result->warnings)
        printMessage(Tr::tr("warning: %1").arg(warning));
    printResult(options.path);
    return Done;
}

} // namespace

CommandSpec exportCommand()
{
    return {
        .name = "export",
        .description = Tr::tr("Merge a log into one file, such as CSV or a workbook"),
        .parameters = logParameters(
            false, {outputParameter(Tr::tr("Ending in one of: %1").arg(exportEndingsText()), "FILE", true),
                    {.name = "--channels",
                     .help = Tr::tr("Channels or whole instruments; all if left out"),
                     .form = "A,B",
                     .isRepeatable = true},
                    {"--labels", Tr::tr("Head the columns with labels, as the window has them")},
                    {"--from", Tr::tr("Elapsed seconds, or a date and time"), "T"},
                    {"--to", Tr::tr("Elapsed seconds, or a date and time"), "T"},
                    {"--interval", Tr::tr("One row for each interval, instead of every sample"), "SECONDS"},
                    {"--aggregate", Tr::tr("What stands for an interval's samples; the last if left out"),
                     aggregateNames().join('|')},
                    {"--separator", Tr::tr("The output's separator"), "comma|semicolon|tab"},
                    {"--decimal", Tr::tr("The output's decimal mark"), "point|comma"}}),
        .run = runExport,
        .allowsDemo = true};
}

} // namespace rigdeck
