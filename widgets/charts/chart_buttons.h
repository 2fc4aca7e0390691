#pragma once

#include "widgets/charts/chart_state.h"

class QPushButton;
class QWidget;

// The controls of a chart's heading. Each shows the chart's state and changes it.
namespace rigdeck {

// Creates the menu for trend, XY plot or histogram, and beside it the choice of the X channel.
QWidget *createKindChooser(ChartState &state);
QPushButton *createFollowButton(ChartState &state);
QPushButton *createSpanButton(ChartState &state);
QPushButton *createCursorsButton(ChartState &state);
QPushButton *createViewButton(ChartState &state);
// Creates a button that opens a ChannelTree in a pop-up.
QPushButton *createChannelsButton(ChartState &state);

} // namespace rigdeck
