#pragma once

#include "app/sequences/running/sequence_run.h"
#include "widgets/charts/chart_source.h"
#include "widgets/report/report.h"

namespace rigdeck {

// Builds the report of a finished run: the verdict, the checks, the events and the charts. It draws the
// charts with widgets, so it must be called on the GUI thread.
Report reportOn(const SequenceRun &run, ChartSource &source, const RigConfig &rig);

} // namespace rigdeck
