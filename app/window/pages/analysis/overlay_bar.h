#pragma once

#include "app/window/pages/analysis/log_document.h"

class QWidget;

namespace rigdeck {

// Creates the bar with the overlaid log's name, its offset in time, and a button that removes it. The bar is
// hidden while there is no overlay.
QWidget *createOverlayBar(LogDocument &log);

} // namespace rigdeck
