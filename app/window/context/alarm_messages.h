#pragma once

#include "app/rig/rig.h"
#include "app/window/context/messages.h"

class QWidget;

namespace rigdeck {

// Posts the rig's alarms to the banner, and beeps for unacknowledged ones if the user has asked for that. It
// does so for as long as the rig exists.
void announceAlarms(Rig &rig, Messages &messages, QWidget &window);

} // namespace rigdeck
