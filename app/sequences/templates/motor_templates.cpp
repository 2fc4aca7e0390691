#include "app/sequences/templates/sequence_template.h"
#include "app/sequences/templates/step_builders.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

std::vector<SequenceTemplate::Part> driveParts(const std::vector<SequenceTemplate::Part> &more)
{
    std::vector<SequenceTemplate::Part> parts = {{"drive", Tr::tr("Drive"), {"abh3"}},
                                                 {"supply", Tr::tr("Supply"), {"pbw", "genesys"}}};
    parts.insert(parts.end(), more.begin(), more.end());
    return parts;
}

SequenceTemplate::Number busVoltage()
{
    return {"bus", Tr::tr("Bus voltage"), "V", 48, {1, 1500}};
}

QJsonArray powerUp(const SequenceTemplate::Choices &choices, const RigConfig &rig)
{
    using namespace build;
    const QString &drive = choices.at("drive");
    return joined(
        {constantVoltage(choices.at("supply"), "bus", rig),
         {set(choices.at("supply"), "output", "on"),
          waitUntil(read(drive, "main_supply") + " > 0.9 * bus", 20), set(drive, "control", "on")}});
}

// The drive goes first, so that the supply is still there while it brakes.
QJsonArray powerDown(const SequenceTemplate::Choices &choices)
{
    return {build::set(choices.at("drive"), "control", "off"),
            build::set(choices.at("supply"), "output", "off")};
}

QJsonObject rampSpeed(const QString &drive, double seconds)
{
    return {{"ramp", drive + ".command_ay"}, {"to", "=speed"}, {"seconds", seconds}};
}

SequenceTemplate::Steps efficiencySteps(const SequenceTemplate::Choices &choices, const RigConfig &rig)
{
    using namespace build;
    const QString &drive = choices.at("drive");
    const QString power = Formula::spelling(choices.at("input"));
    const QString shaft = "-mean_of(" + read(drive, "current_bx") + " * " + read(drive, "speed_ay") +
                          ") * rated_torque / 100 * pi / 30";
    const QJsonArray point = {set(drive, "torque_bx", "=-load"), settle(power, "=steady", 0.5),
                              measure("map",
                                      {{"input [W]", "mean_of(" + power + ") - idle"},
                                       {"output [W]", shaft},
                                       {"efficiency [%]", "100 * output / input"}},
                                      "=averaging", {{"efficiency", QJsonArray{"=min_efficiency", 100}}})};
    const QJsonArray steps = {
        settle(power, "=steady", 1),
        measure("idle", {{"idle [W]", "mean_of(" + power + ')'}}, "=3 * averaging"),
        set(drive, "torque_mode_bx", "on"),
        set(drive, "servo_ay", "on"),
        set(drive, "servo_bx", "on"),
        set(drive, "start_ay", "on"),
        set(drive, "start_bx", "on"),
        sweep("speed", "max_speed / speeds", "max_speed", "speeds",
              {rampSpeed(drive, 1), sweep("load", "max_load / loads", "max_load", "loads", point)})};
    return {joined({powerUp(choices, rig), steps}), powerDown(choices)};
}

SequenceTemplate::Steps heatRunSteps(const SequenceTemplate::Choices &choices, const RigConfig &rig)
{
    using namespace build;
    const QString &drive = choices.at("drive");
    const QString temperature = Formula::spelling(choices.at("temperature"));
    const QString rise = "mean_of(" + temperature + " - " + Formula::spelling(choices.at("ambient")) + ')';
    QJsonObject reading = measure("heating",
                                  {{"temperature [°C]", "mean_of(" + temperature + ')'},
                                   {"drift [K/min]", "60 * rate(" + temperature + ", interval)"},
                                   {"rise [K]", rise}},
                                  "=interval", {{"rise", QJsonArray{QJsonValue(), "=max_rise"}}});
    reading["fatal"] = true;
    const QJsonArray steps = {
        set(drive, "servo_ay", "on"), set(drive, "start_ay", "on"), rampSpeed(drive, 5),
        QJsonObject{{"repeat", "=max(1, rint(60 * max_minutes / interval))"},
                    {"as", "reading"},
                    {"until", "reading > 2 && abs(drift) < max_drift"},
                    {"steps", QJsonArray{reading}}},
        QJsonObject{{"check", "abs(drift) < max_drift"}, {"name", Tr::tr("Equilibrium was reached")}}};
    return {joined({powerUp(choices, rig), steps}), powerDown(choices)};
}

} // namespace

SequenceTemplate efficiencyMapTemplate()
{
    return {
        Tr::tr("Efficiency map"),
        Tr::tr(
            "Motor A holds each speed while motor B, on the same shaft, brakes it in torque mode. The input "
            "power must "
            "not include what B gives back. B runs away if the shaft breaks, so set an alarm on its speed."),
        driveParts({{"input", Tr::tr("Input power"), {}, "W", ".power"}}),
        {busVoltage(),
         {"max_speed", Tr::tr("Highest speed"), "min⁻¹", 3000, {1, 6500}},
         {"speeds", Tr::tr("Number of speeds"), {}, 6, {1, 100}},
         {"max_load", Tr::tr("Highest load"), "%", 100, {1, 300}},
         {"loads", Tr::tr("Number of loads"), {}, 5, {1, 100}},
         {"rated_torque", Tr::tr("Torque of motor B at 100 %"), "N·m", 1.91, {0.001, 10'000}},
         {"steady", Tr::tr("Steady within"), "W", 10, {0.01, 10'000}},
         {"averaging", Tr::tr("Average over"), "s", 1, {0.1, 3600}},
         {"min_efficiency", Tr::tr("Lowest efficiency to pass"), "%", 50, {0, 100}}},
        efficiencySteps};
}

SequenceTemplate heatRunTemplate()
{
    return {Tr::tr("Heat run to equilibrium"),
            Tr::tr("Runs motor A at one speed until a temperature has stopped rising. It fails if the rise "
                   "is too high, or "
                   "if it has not stopped in time."),
            driveParts({{"temperature", Tr::tr("Temperature"), {}, "°C", ".ch1"},
                        {"ambient", Tr::tr("Ambient temperature"), {}, "°C", ".ch13"}}),
            {busVoltage(),
             {"speed", Tr::tr("Speed"), "min⁻¹", 3000, {-6500, 6500}},
             {"interval", Tr::tr("A row every"), "s", 10, {1, 86'400}},
             {"max_drift", Tr::tr("Steady below"), "K/min", 1, {0.001, 100}},
             {"max_rise", Tr::tr("Highest rise to pass"), "K", 80, {0, 1000}},
             {"max_minutes", Tr::tr("Longest run"), "min", 60, {0.1, 10'000}}},
            heatRunSteps};
}

} // namespace rigdeck
