#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck::cutc16 {

// Creates a bar chart of all sixteen channels. A channel without a valid reading has text but no bar.
QWidget *createBarView(DeviceModel &device);

} // namespace rigdeck::cutc16
