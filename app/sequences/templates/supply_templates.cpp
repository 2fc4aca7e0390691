#include "app/sequences/templates/sequence_template.h"
#include "app/sequences/templates/step_builders.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

SequenceTemplate::Steps regulationSteps(const SequenceTemplate::Choices &choices, const RigConfig &rig)
{
    using namespace build;
    const QString &supply = choices.at("supply");
    const QString &load = choices.at("load");
    const QString volts = read(supply, "voltage");
    QJsonArray point = {settle(volts, "=setpoint * tolerance / 100", 0.5),
                        measure("regulation",
                                {{"voltage [V]", "mean_of(" + volts + ')'},
                                 {"current [A]", "mean_of(" + read(supply, "current") + ')'},
                                 {"spread [mV]", "1000 * (max_of(" + volts + ") - min_of(" + volts + "))"},
                                 {"error [%]", "100 * (voltage - setpoint) / setpoint"}},
                                "=averaging", {{"error", QJsonArray{"=-tolerance", "=tolerance"}}})};
    QJsonArray start =
        joined({constantVoltage(supply, "max_voltage / voltages", rig), {set(supply, "output", "on")}});
    QJsonArray finally = {set(supply, "output", "off")};
    if (!load.isEmpty()) {
        point = {sweep("load", "0", "max_load", "loads",
                       joined({{set(load, "current_setpoint", "=-load")}, point}))};
        start =
            joined({{set(load, "output", "off"), set(load, "mode", "cc"), set(load, "current_setpoint", 0)},
                    start,
                    {set(load, "output", "on")}});
        finally.prepend(set(load, "output", "off"));
    }
    return {start << sweep("setpoint", "max_voltage / voltages", "max_voltage", "voltages",
                           joined({{set(supply, "voltage_setpoint", "=setpoint")}, point})),
            finally};
}

} // namespace

SequenceTemplate regulationTemplate()
{
    return {Tr::tr("Supply regulation"),
            Tr::tr("Steps a supply through its voltages, and compares each with its setpoint. With a PBW as "
                   "the load, it does "
                   "so at several currents. The supply's own current limit stays as it is."),
            {{"supply", Tr::tr("Supply"), {"genesys", "pbw"}},
             {.key = "load", .label = Tr::tr("Electronic load"), .models = {"pbw"}, .isOptional = true}},
            {{"max_voltage", Tr::tr("Highest voltage"), "V", 24, {0.1, 1500}},
             {"voltages", Tr::tr("Number of voltages"), {}, 4, {1, 1000}},
             {"max_load", Tr::tr("Highest current of the load"), "A", 5, {0, 2000}},
             {"loads", Tr::tr("Number of loads"), {}, 3, {1, 100}},
             {"tolerance", Tr::tr("Largest error to pass"), "%", 1, {0.001, 100}},
             {"averaging", Tr::tr("Average over"), "s", 1, {0.1, 3600}}},
            regulationSteps};
}

} // namespace rigdeck
