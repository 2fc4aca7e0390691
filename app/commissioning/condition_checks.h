#pragma once

#include "app/commissioning/diagnosis.h"
#include "devices/session/device_model.h"

namespace rigdeck {

// Checks the condition that an answering instrument reports, whereas diagnose() checks only the connection to
// it. `readingProblems` are the problems that came up while its settings were read.
std::vector<Check> checkCondition(DeviceModel &device, const QStringList &readingProblems);

// Returns Passed only if every check has passed.
Check::Result overallResult(const std::vector<Check> &checks);

} // namespace rigdeck
