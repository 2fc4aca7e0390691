#pragma once

#include "app/window/context/workspace.h"
#include "widgets/charts/chart_state.h"

#include <QJsonArray>

class QPushButton;

namespace rigdeck {

// Creates the Layouts button. Its menu applies a named layout from the open rig or from `own`, and saves the
// chart's layout in the open rig.
QPushButton *createLayoutsButton(ChartState &state, Workspace &workspace, const QJsonArray &own);

} // namespace rigdeck
