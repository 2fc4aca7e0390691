#pragma once

#include "app/cli/console.h"
#include "app/logs/export/exporter.h"
#include "app/logs/reading/log_source.h"

// The subcommands that read a log or a CSV file. Each returns the program's exit status.
namespace rigdeck {

struct LogRequest
{
    QString path;
    CsvOptions csv;
    QStringList computed; // each "NAME=EXPRESSION" or "NAME [UNIT]=EXPRESSION"
};

struct ExportRequest
{
    ExportOptions options;
    QString from; // as typed, since a date means something only on the log's timeline
    QString to;
};

int runInfo(const LogRequest &request, bool asJson);
int runExport(const LogRequest &request, const ExportRequest &wanted);

// Prints what was assumed, or why it cannot be opened and the flag that would settle it.
std::optional<Dataset> openForCommand(const LogRequest &request);
// Runs the work on another thread. A terminal is shown its progress, and a signal cancels it.
void runWithProgress(const std::function<void(Progress &)> &work);

} // namespace rigdeck
