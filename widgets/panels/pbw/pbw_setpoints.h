#pragma once

#include "devices/session/device_model.h"

class QWidget;

namespace rigdeck::pbw {

// Creates the card with the mode and the four setpoints. On a PBW only the present mode's setpoint has an
// effect, whereas a bench supply would use the others as limits. Each setpoint therefore has a note on
// whether it is in effect, above the limits that really bound its quantity.
QWidget *setpointCard(DeviceModel &device);

} // namespace rigdeck::pbw
