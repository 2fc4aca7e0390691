#pragma once

#include "app/sequences/reading/step_json.h"
#include "app/window/pages/sequence/name_catalogue.h"

// These functions give a new step values that pass the check, so that it never opens on an error.
namespace rigdeck {

// The kinds in the order of the "Add a step" menu, with their titles.
std::vector<std::pair<StepKind, QString>> stepMenu();
// Nothing if the rig has no item for such a step. A profile and a call come from stepForFile() instead.
std::optional<QJsonObject> newStep(StepKind kind, const NameCatalogue &names);
QJsonObject stepForFile(StepKind kind, const QString &path, const SideFiles &files);

// What the item holds, or else what is nearest to off.
QJsonValue harmlessValueOf(const QString &name, const NameCatalogue &names);
// Empty if the rig has no channel.
QString newCondition(const NameCatalogue &names);
// An entry of a "measure" that takes the mean of this channel, under a name that is free.
QJsonObject newMeasurement(const QString &channel, const NameCatalogue &names);
// Those of a sequence file; none if it cannot be read.
std::vector<Variable> parametersOfFile(const QString &name, SideFiles files);

} // namespace rigdeck
