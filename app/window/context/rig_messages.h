#pragma once

#include "app/rig/rig.h"
#include "app/window/context/messages.h"

namespace rigdeck {

// Posts a rig's faults, failed writes, stops and recordings to the banner, for as long as the rig exists.
void postRigMessages(Rig &rig, Messages &messages);

} // namespace rigdeck
