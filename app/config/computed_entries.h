#pragma once

#include "devices/timeseries/calculator.h"

#include <QJsonObject>

// The "computed" list of a rig file.
namespace rigdeck {

// As written, without any check.
std::vector<Computed> computedIn(const QJsonObject &rig);
// An entry that keeps its name keeps its unknown keys.
QJsonObject withComputed(QJsonObject rig, const std::vector<Computed> &channels);

} // namespace rigdeck
