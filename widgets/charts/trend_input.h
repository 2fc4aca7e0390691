#pragma once

#include "widgets/charts/trend_plot.h"

namespace rigdeck {

// Lets the mouse and the keyboard pan and zoom the plot, and move its cursors.
void acceptTrendInput(TrendPlot &plot, ChartState &state);
// How, in a few lines.
QString trendInputHelp();

} // namespace rigdeck
