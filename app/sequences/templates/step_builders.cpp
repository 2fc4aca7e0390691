#include "app/sequences/templates/step_builders.h"

#include "devices/model/tr.h"

namespace rigdeck::build {

QString read(const QString &device, const char *item)
{
    return Formula::spelling(device + '.' + item);
}

QJsonObject set(const QString &device, const char *item, const QJsonValue &value)
{
    return {{"set", QJsonObject{{device + '.' + item, value}}}};
}

QJsonObject let(const QString &name, const QString &expression)
{
    return {{"let", QJsonObject{{name, expression}}}};
}

QJsonObject wait(const QJsonValue &seconds)
{
    return {{"wait", seconds}};
}

QJsonObject waitUntil(const QString &condition, const QJsonValue &timeout)
{
    return {{"wait_until", condition}, {"timeout_s", timeout}};
}

QJsonObject settle(const QString &expression, const QJsonValue &within, double seconds)
{
    return {{"settle", expression}, {"within", within}, {"for_s", seconds}, {"timeout_s", 60}};
}

QJsonObject sweep(const QString &variable, const QString &from, const QString &to, const QString &points,
                  const QJsonArray &steps)
{
    return {{"sweep", variable},
            {"from", '=' + from},
            {"to", '=' + to},
            {"points", '=' + points},
            {"steps", steps}};
}

QJsonObject measure(const QString &table, const std::vector<Entry> &entries, const QJsonValue &span,
                    const QJsonObject &limits)
{
    QJsonArray list;
    for (const Entry &entry : entries)
        list << QJsonObject{{entry.heading, entry.expression}};
    QJsonObject step{{"measure", list}, {"table", table}, {span.isArray() ? "steps" : "seconds", span}};
    if (!limits.isEmpty())
        step["limits"] = limits;
    return step;
}

// A PBW takes no change of mode while it runs, and one that runs may be feeding something else.
QJsonArray constantVoltage(const QString &supply, const QString &volts, const RigConfig &rig)
{
    QJsonArray steps;
    if (std::ranges::find(rig.devices, supply, &DeviceConfig::name)->type->model == "pbw")
        steps << QJsonObject{{"check", read(supply, "mode") + " == 0"},
                             {"name", Tr::tr("The supply is in CV mode")},
                             {"fatal", true}};
    return steps << set(supply, "voltage_setpoint", '=' + volts);
}

QJsonArray joined(const std::vector<QJsonArray> &lists)
{
    QJsonArray all;
    for (const QJsonArray &list : lists) {
        for (const auto &step : list)
            all << step;
    }
    return all;
}

} // namespace rigdeck::build
