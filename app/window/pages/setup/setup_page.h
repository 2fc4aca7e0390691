#pragma once

#include "app/window/shell/main_window_actions.h"

namespace rigdeck {

// The rig's name and file, and its links and instruments as they are now.
QWidget *createSetUpPage(WindowActions &actions);

} // namespace rigdeck
