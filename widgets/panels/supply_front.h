#pragma once

#include "widgets/controls/layout.h"
#include "widgets/panels/panel_kind.h"

// What the front panels of the two supplies have in common.
namespace rigdeck {

// Lamps over large voltage, current and power readouts, beside the output's buttons.
QLayout *supplyFront(DeviceModel &device, const std::vector<Cell> &lamps, const QString &onText,
                     const QString &offText);
// A lamp for each regulating mode, lit for the present one.
QLayout *modeLamps(DeviceModel &device);
std::vector<Headline> supplyHeadlines(DeviceModel &device);

} // namespace rigdeck
