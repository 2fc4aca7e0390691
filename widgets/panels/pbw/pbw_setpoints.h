#pragma once

#include "devices/session/device_model.h"

class QWidget;

namespace rigdeck::pbw {

// The mode and the four setpoints. Only the mode's own setpoint acts, where a bench supply would take the
// others for limits, so each says whether it does, above the limits that really bound its quantity.
QWidget *setpointCard(DeviceModel &device);

} // namespace rigdeck::pbw
