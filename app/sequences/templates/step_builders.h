#pragma once

#include "app/config/rig_config.h"

// These functions build the JSON of the steps that templates are made of.
namespace rigdeck::build {

// An item's name as an expression must spell it.
QString read(const QString &device, const char *item);

QJsonObject set(const QString &device, const char *item, const QJsonValue &value);
QJsonObject let(const QString &name, const QString &expression);
QJsonObject wait(const QJsonValue &seconds);
QJsonObject waitUntil(const QString &condition, const QJsonValue &timeout);
QJsonObject settle(const QString &expression, const QJsonValue &within, double seconds);
QJsonObject sweep(const QString &variable, const QString &from, const QString &to, const QString &points,
                  const QJsonArray &steps);

struct Entry
{
    QString heading;
    QString expression;
};
// `span` is a time, or else the steps to measure across.
QJsonObject measure(const QString &table, const std::vector<Entry> &entries, const QJsonValue &span,
                    const QJsonObject &limits = {});

// The steps that set a supply to a constant voltage. They do not switch it on.
QJsonArray constantVoltage(const QString &supply, const QString &volts, const RigConfig &rig);
QJsonArray joined(const std::vector<QJsonArray> &lists);

} // namespace rigdeck::build
