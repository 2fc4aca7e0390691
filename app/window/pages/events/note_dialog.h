#pragma once

#include "app/rig/rig.h"

class QWidget;

namespace rigdeck {

// Opens a dialog that adds a note to the rig's events. It is not modal, and closes with the rig.
void showNoteDialog(QWidget &parent, Rig &rig);

} // namespace rigdeck
