#pragma once

#include "app/commissioning/diagnosis.h"
#include "devices/session/device_model.h"

namespace rigdeck {

// What an instrument that answers has to say of itself, where diagnose() judges only the way to it.
// `readingProblems` are those of reading its settings.
std::vector<Check> checkCondition(DeviceModel &device, const QStringList &readingProblems);

// Passed only if every one of them is.
Check::Result overallResult(const std::vector<Check> &checks);

} // namespace rigdeck
