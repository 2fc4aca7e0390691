#pragma once

#include "app/logs/reading/log_reader.h"
#include "app/logs/reading/log_source.h"
#include "widgets/report/report.h"

namespace rigdeck {

// What a run's report is made from. All of it comes from the log.
struct RunReportInput
{
    QString folder;
    LogSource source;
    RunRecord run;
    QStringList chartedChannels{};
    RecordedLog log{}; // only the tables that have those channels
};

// Reads a run from its log, and blocks meanwhile.
tl::expected<RunReportInput, QString> readRunForReport(const QString &folder, int number, Progress &progress);
// This draws with widgets, so it must be called on the GUI thread.
Report reportOn(const RunReportInput &input);

} // namespace rigdeck
