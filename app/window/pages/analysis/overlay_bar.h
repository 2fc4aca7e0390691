#pragma once

#include "app/window/pages/analysis/open_log.h"

class QWidget;

namespace rigdeck {

// The second log's name, its offset in time, and the way to remove it. Hidden while there is none.
QWidget *createOverlayBar(OpenLog &log);

} // namespace rigdeck
