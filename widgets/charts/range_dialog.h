#pragma once

#include "widgets/charts/chart_state.h"

class QWidget;

namespace rigdeck {

// Opens a dialog for typing a chart's time span and the ranges of its axes. It is not modal, and is destroyed
// with `parent` at the latest.
void showRangeDialog(QWidget &parent, ChartState &state);

} // namespace rigdeck
