#pragma once

#include "widgets/charts/trend_plot.h"

namespace rigdeck {

// Lets the mouse and the keyboard pan and zoom the plot, and move its cursors.
void acceptTrendInput(TrendPlot &plot, ChartState &state);
// Returns the help text that explains this mouse and keyboard input to the user.
QString trendInputHelp();

} // namespace rigdeck
