#pragma once

#include "app/rig/rig.h"
#include "app/window/context/messages.h"

namespace rigdeck {

// Keeps the banner told of a rig's troubles, for as long as the rig exists.
void reportToBanner(Rig &rig, Messages &messages);

} // namespace rigdeck
