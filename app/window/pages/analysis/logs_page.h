#pragma once

#include "app/window/shell/main_window_actions.h"

namespace rigdeck {

// What the next recording is called and how it is made, over the list of earlier ones.
QWidget *createLogsPage(WindowActions &actions);

} // namespace rigdeck
