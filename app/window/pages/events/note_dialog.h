#pragma once

#include "app/rig/rig.h"

class QWidget;

namespace rigdeck {

// Not modal. It closes with the rig.
void showNoteDialog(QWidget &parent, Rig &rig);

} // namespace rigdeck
