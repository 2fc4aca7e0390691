#pragma once

#include "app/window/context/workspace.h"

class QMenu;

namespace rigdeck {

// For training: makes the demo's instruments fail, until the tick is taken away again.
void fillFaultMenu(QMenu &menu, DemoProcess &demo, Workspace &workspace);

} // namespace rigdeck
