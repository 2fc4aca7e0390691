#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck::cutc16 {

// All sixteen channels side by side. One without a valid reading has a word and no bar.
QWidget *createBarView(DeviceModel &device);

} // namespace rigdeck::cutc16
