#pragma once

#include "app/rig/rig.h"
#include "app/window/context/messages.h"

class QWidget;

namespace rigdeck {

// Keeps the banner and the sound told of the rig's alarms, for as long as the rig exists.
void announceAlarms(Rig &rig, Messages &messages, QWidget &window);

} // namespace rigdeck
