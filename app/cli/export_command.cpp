#include "app/cli/log_commands.h"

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

} // namespace

int runExport(const LogRequest &request, const ExportRequest &wanted)
{
    const std::optional<Dataset> dataset = openForCommand(request);
    ExportOptions options = wanted.options;
    if (!dataset || !readRangeEnd("--from", wanted.from, dataset->timeline, options.from) ||
        !readRangeEnd("--to", wanted.to, dataset->timeline, options.to))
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

} // namespace rigdeck
