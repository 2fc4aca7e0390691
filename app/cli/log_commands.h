#pragma once

#include "app/cli/console.h"
#include "app/logs/export/exporter.h"
#include "app/logs/reading/log_source.h"

// What the subcommands that read a log or a CSV file have in common.
namespace rigdeck {

// The log or CSV file that a subcommand should read, how to read it, and the computed channels to add.
struct LogRequest
{
    QString path;
    CsvOptions csv;
    QStringList computed; // each "NAME=EXPRESSION" or "NAME [UNIT]=EXPRESSION"
};

// Opens the log and prints what was assumed about its format. If that fails, prints the reason and the flag
// that would resolve it.
std::optional<Dataset> openForCommand(const LogRequest &request);
// Runs the work on another thread. A terminal is shown its progress, and a signal cancels it.
void runWithProgress(const std::function<void(Progress &)> &work);

} // namespace rigdeck
