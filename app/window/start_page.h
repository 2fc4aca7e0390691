#pragma once

#include "app/window/commands.h"

namespace rigdeck {

// What the window holds while no rig is open.
QWidget *createStartPage(Commands &commands);

} // namespace rigdeck
