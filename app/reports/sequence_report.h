#pragma once

#include "app/sequences/sequence_run.h"
#include "widgets/charts/chart_source.h"
#include "widgets/report/report.h"

namespace rigdeck {

// The verdict, the checks, the events and the charts of a finished run. It draws, so it is for the GUI
// thread.
Report reportOn(const SequenceRun &run, ChartSource &source, const RigConfig &rig);

} // namespace rigdeck
