#pragma once

#include "app/window/commands.h"

namespace rigdeck {

// What the next recording is called and how it is made, over the list of earlier ones.
QWidget *createLogsPage(Commands &commands);

} // namespace rigdeck
