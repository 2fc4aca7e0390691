#pragma once

#include "devices/timeseries/calculator.h"

#include <QJsonObject>

// These functions read and replace the "computed" list of a rig file.
namespace rigdeck {

// Returns the entries as they are written, without any check.
std::vector<Computed> computedIn(const QJsonObject &rig);
// An entry that keeps its name keeps its unknown keys.
QJsonObject withComputed(QJsonObject rig, const std::vector<Computed> &channels);

} // namespace rigdeck
