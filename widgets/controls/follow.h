#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck {

// Calls `refresh` each time the device model is updated while the widget is visible, when the widget becomes
// visible, and once a second so that the ages of stale values keep counting. A hidden panel costs nothing.
void follow(QWidget &widget, const DeviceModel &device, const std::function<void()> &refresh);

// Returns a short status: the driver's summary when online, otherwise the state of the connection.
QString statusSummary(const DeviceStatus &status);
Severity statusSeverity(const DeviceStatus &status);
// The model as the instrument reports it, or else its family.
QString productName(const DeviceModel &device);

// A value as the window shows it, without its unit. Stale and unknown values are dashes, never numbers.
QString shownValue(const BoundItem &bound);
QString shownWithUnit(const BoundItem &bound);
// "no data for 12 s" for a stale value, otherwise nothing.
QString ageText(const BoundItem &bound);

} // namespace rigdeck
