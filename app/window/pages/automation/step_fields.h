#pragma once

#include "app/config/rig_config.h"

// These functions convert between a step's JSON and its form. The two differ for "set", where the JSON has
// the item's name as a key.
namespace rigdeck {

// An entry of the "Add a step" menu, with the JSON that the new step starts as.
struct NewStep
{
    QString title;
    QJsonObject step;
};

std::vector<NewStep> newSteps();
std::vector<OptionField> fieldsOfStep(const QJsonObject &step, const RigConfig &rig);
QJsonObject formEntryOf(QJsonObject step);
QJsonObject stepFromForm(QJsonObject entry, const QJsonObject &before);
std::vector<Finding> findingsForForm(std::vector<Finding> findings, const QString &path,
                                     const QJsonObject &step, const RigConfig &rig);

} // namespace rigdeck
