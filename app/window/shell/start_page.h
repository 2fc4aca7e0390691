#pragma once

#include "app/window/context/window_actions.h"

namespace rigdeck {

// Creates the page that the main window shows while no rig is open.
QWidget *createStartPage(WindowActions &actions);

} // namespace rigdeck
