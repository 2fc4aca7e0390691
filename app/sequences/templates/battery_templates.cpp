#include "app/sequences/templates/sequence_template.h"
#include "app/sequences/templates/step_builders.h"
#include "devices/model/tr.h"

// A PBW has no CC-CV mode, and takes no change of mode while it runs. In CV its current setpoint does
// nothing, but its two current limits act. So these tests stay in CV: the limit gives the constant current
// until the voltage setpoint is reached, and the battery cannot pass that voltage even if Rigdeck dies.
namespace rigdeck {
namespace {

SequenceTemplate::Part cyclerPart()
{
    return {"cycler", Tr::tr("Cycler"), {"pbw"}};
}

// The current is near 0 just after switching on too, so the voltage must have arrived as well.
QJsonArray chargeTo(const QString &cycler, const QString &volts)
{
    using namespace build;
    const QString hasEnded = QString("moving_max(abs(%1), 0.5) < end_current && abs(%2 - %3) < 0.01 * %3")
                                 .arg(read(cycler, "current"), read(cycler, "voltage"), volts);
    return {set(cycler, "voltage_setpoint", '=' + volts), set(cycler, "output", "on"),
            waitUntil(hasEnded, "=3600 * max_hours"), set(cycler, "output", "off")};
}

SequenceTemplate::Steps cyclingSteps(const SequenceTemplate::Choices &choices, const RigConfig & /*rig*/)
{
    using namespace build;
    const QString &cycler = choices.at("cycler");
    const QString ampereHours = "integral_of(" + read(cycler, "current") + ") / 3600";
    const QString wattHours =
        "integral_of(" + read(cycler, "voltage") + " * " + read(cycler, "current") + ") / 3600";
    const QJsonArray cycle = {
        measure("charge", {{"energy_in [Wh]", wattHours}, {"charged [Ah]", ampereHours}},
                chargeTo(cycler, "full_voltage")),
        wait("=rest"),
        measure("cycles", {{"energy [Wh]", '-' + wattHours}, {"capacity [Ah]", '-' + ampereHours}},
                chargeTo(cycler, "empty_voltage"), {{"capacity", QJsonArray{"=min_capacity", QJsonValue()}}}),
        QJsonObject{{"if", "cycle == 1"}, {"steps", QJsonArray{let("first", "capacity")}}}, wait("=rest")};
    return {{QJsonObject{{"check", "empty_voltage < full_voltage"}, {"fatal", true}},
             set(cycler, "output", "off"), set(cycler, "mode", "cv"),
             set(cycler, "current_limit_high", "=charge_current"),
             set(cycler, "current_limit_low", "=-discharge_current"),
             QJsonObject{{"repeat", "=cycles"},
                         {"as", "cycle"},
                         {"until", "capacity < end_of_life / 100 * first"},
                         {"steps", cycle}}},
            {set(cycler, "output", "off")}};
}

// The voltage at rest is taken before and after each pulse, because the pulse itself lowers it.
SequenceTemplate::Steps resistanceSteps(const SequenceTemplate::Choices &choices, const RigConfig & /*rig*/)
{
    using namespace build;
    const QString &cycler = choices.at("cycler");
    const QString volts = read(cycler, "voltage");
    const QJsonArray pulse = {set(cycler, "current_limit_low", "=-pulse"),
                              let("before", "moving_mean(" + volts + ", 1)"),
                              set(cycler, "output", "on"),
                              wait(0.3),
                              measure("pulses",
                                      {{"loaded [V]", "mean_of(" + volts + ')'},
                                       {"current [A]", "-mean_of(" + read(cycler, "current") + ')'}},
                                      "=pulse_time"),
                              wait(0.3),
                              set(cycler, "output", "off"),
                              wait("=rest"),
                              measure("resistance",
                                      {{"open_circuit [V]", "(before + mean_of(" + volts + ")) / 2"},
                                       {"resistance [mΩ]", "1000 * (open_circuit - loaded) / current"}},
                                      1, {{"resistance", QJsonArray{0, "=max_resistance"}}})};
    return {{set(cycler, "output", "off"),
             QJsonObject{{"check", volts + " > empty_voltage"},
                         {"name", Tr::tr("The battery is above its lowest voltage")},
                         {"fatal", true}},
             set(cycler, "mode", "cv"), set(cycler, "voltage_setpoint", "=empty_voltage"),
             sweep("pulse", "max_current / pulses", "max_current", "pulses", pulse)},
            {set(cycler, "output", "off")}};
}

SequenceTemplate::Number emptyVoltage()
{
    return {"empty_voltage", Tr::tr("Lowest voltage"), "V", 36, {0.1, 1500}};
}

SequenceTemplate::Number restTime(double seconds)
{
    return {"rest", Tr::tr("Rest"), "s", seconds, {0, 86'400}};
}

} // namespace

SequenceTemplate cyclingTemplate()
{
    return {
        Tr::tr("Charge and discharge cycling"),
        Tr::tr(
            "Charges and discharges at a constant current and then at a constant voltage, and gives the "
            "capacity of "
            "each cycle. Take the numbers from the battery's data sheet, and switch the PBW's bleeder off."),
        {cyclerPart()},
        {{"full_voltage", Tr::tr("Charge voltage"), "V", 50.4, {0.1, 1500}},
         emptyVoltage(),
         {"charge_current", Tr::tr("Charge current"), "A", 20, {0.01, 2000}},
         {"discharge_current", Tr::tr("Discharge current"), "A", 20, {0.01, 2000}},
         {"end_current", Tr::tr("End current"), "A", 0.3, {0.01, 2000}},
         restTime(2),
         {"cycles", Tr::tr("Cycles"), {}, 3, {1, 1'000'000}},
         {"end_of_life", Tr::tr("End at this share of the first capacity"), "%", 80, {0, 100}},
         {"min_capacity", Tr::tr("Lowest capacity to pass"), "Ah", 0, {0, 100'000}},
         {"max_hours", Tr::tr("Longest charge or discharge"), "h", 10, {0.001, 1000}}},
        cyclingSteps};
}

SequenceTemplate resistanceTemplate()
{
    return {Tr::tr("DC internal resistance"),
            Tr::tr("Discharges in pulses of rising current, and divides each drop in voltage by its current. "
                   "The result "
                   "includes the cables. Switch the PBW's bleeder off."),
            {cyclerPart()},
            {emptyVoltage(),
             {"max_current", Tr::tr("Highest current"), "A", 15, {0.01, 2000}},
             {"pulses", Tr::tr("Pulses"), {}, 3, {1, 100}},
             {"pulse_time", Tr::tr("Length of a pulse"), "s", 1, {0.1, 3600}},
             restTime(1),
             {"max_resistance", Tr::tr("Highest resistance to pass"), "mΩ", 100, {0, 1e6}}},
            resistanceSteps};
}

} // namespace rigdeck
