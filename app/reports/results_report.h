#pragma once

#include "app/logs/data/run_record.h"
#include "widgets/report/report.h"

// These functions give the parts of a run's report that show its results.
namespace rigdeck {

// Each limited measurement, with the lowest and highest values that were found.
Report::Table limitsTableOf(const RunRecord &run);
// Adds the table's pictures and rows. It draws with widgets, so it must be called on the GUI thread.
void addResults(Report &report, const ResultTable &table);

} // namespace rigdeck
