#pragma once

#include "app/window/context/window_actions.h"

namespace rigdeck {

// What the window holds while no rig is open.
QWidget *createStartPage(WindowActions &actions);

} // namespace rigdeck
