#pragma once

#include "app/window/context/workspace.h"
#include "widgets/charts/chart_state.h"

#include <QJsonArray>

class QPushButton;

namespace rigdeck {

// Applies the named layouts of the open rig and those in `own`, and saves the chart's in that rig.
QPushButton *createLayoutsButton(ChartState &state, Workspace &workspace, const QJsonArray &own);

} // namespace rigdeck
