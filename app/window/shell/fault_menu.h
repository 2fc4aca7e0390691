#pragma once

#include "app/window/context/workspace.h"

class QMenu;

namespace rigdeck {

// Fills the "Demo faults" menu, which is for training. Each entry makes a simulated instrument fail for as
// long as it is ticked.
void fillFaultMenu(QMenu &menu, DemoProcess &demo, Workspace &workspace);

} // namespace rigdeck
