#pragma once

#include "widgets/charts/chart_state.h"

class QWidget;

namespace rigdeck {

// For typing a chart's time span and the ranges of its axes. Not modal; it goes with its parent.
void showRangeDialog(QWidget &parent, ChartState &state);

} // namespace rigdeck
