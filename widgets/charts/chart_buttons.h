#pragma once

#include "widgets/charts/chart_state.h"

class QPushButton;
class QWidget;

// The controls of a chart's heading. Each shows the chart's state and changes it.
namespace rigdeck {

// Trend, XY plot or histogram, and beside it the choice of X.
QWidget *createKindChooser(ChartState &state);
QPushButton *createFollowButton(ChartState &state);
QPushButton *createSpanButton(ChartState &state);
QPushButton *createCursorsButton(ChartState &state);
QPushButton *createViewButton(ChartState &state);
// Opens the tree in a pop-up.
QPushButton *createChannelsButton(ChartState &state);

} // namespace rigdeck
