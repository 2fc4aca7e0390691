#pragma once

#include "app/config/rig_config.h"

// Between a step's JSON and its form. They differ for "set", whose item is a key.
namespace rigdeck {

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
