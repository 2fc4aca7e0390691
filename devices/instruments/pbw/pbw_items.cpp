#include "devices/instruments/pbw/pbw_items.h"

#include "devices/model/tr.h"

namespace rigdeck::pbw {
namespace {

Item option(const QString &name, const QString &label, const QString &unit, int decimals)
{
    return Item::number(name, label, unit, decimals).asOption();
}

Item setpoint(const QString &name, const QString &label, const QString &unit, int decimals)
{
    return Item::number(name, label, unit, decimals).as(Role::Setting);
}

} // namespace

// Choices are in the order of the unit's codes. Ranges that the CAN manual does not give are left to the
// unit.
Items::Items()
{
    addChannels();
    addSetpoints();
    addBounds();
    addOutputSettings();
    addSystemSettings();
    addActions();
    addInformation();
    declareLimits();
}

void Items::addChannels()
{
    voltage = table.add(Item::number("voltage", Tr::tr("Voltage"), "V", 1));
    current = table.add(Item::number("current", Tr::tr("Current"), "A", 2));
    power = table.add(Item::number("power", Tr::tr("Power"), "W", 0));
    state = table.add(Item::choice(
        "state", Tr::tr("State"),
        {{"stopped", Tr::tr("stopped")}, {"running", Tr::tr("running")}, {"fault", Tr::tr("fault")}}));
    limiting = table.addWithFlags(
        Item::flags("limiting", Tr::tr("Active limits")), "limiting_",
        {{VoltageHigh, "voltage_high", Tr::tr("Upper voltage limit"), true},
         {VoltageLow, "voltage_low", Tr::tr("Lower voltage limit"), true},
         {CurrentHigh, "current_high", Tr::tr("Upper current limit"), true},
         {CurrentLow, "current_low", Tr::tr("Lower current limit"), true},
         {PowerHigh, "power_high", Tr::tr("Upper power limit"), true},
         {PowerLow, "power_low", Tr::tr("Lower power limit"), true},
         {LowVoltageRegeneration, "regeneration", Tr::tr("Low-voltage regeneration"), true},
         {OverTemperature, "temperature", Tr::tr("over-temperature"), true}});
    errorCode = table.add(Item::flags("error_code", Tr::tr("Error code")).with(&Item::slow));
    waitTime = table.add(Item::number("wait_time", Tr::tr("Wait before running"), "s", 0));
    acPower = table.add(Item::number("ac_power", Tr::tr("AC power"), "W", 0).with(&Item::slow));
    ahSourced = table.add(Item::number("ah_sourced", Tr::tr("Charge sourced"), "Ah", 3));
    ahSunk = table.add(Item::number("ah_sunk", Tr::tr("Charge sunk"), "Ah", 3));
    whSourced = table.add(Item::number("wh_sourced", Tr::tr("Energy sourced"), "Wh", 1));
    whSunk = table.add(Item::number("wh_sunk", Tr::tr("Energy sunk"), "Wh", 1));
}

void Items::addSetpoints()
{
    output = table.add(Item::onOff("output", Tr::tr("Output")).as(Role::Setting).with(&Item::energises));
    addSetting(Id::SetMode,
               {Item::choice("mode", Tr::tr("Mode"), {{"cv", "CV"}, {"cc", "CC"}, {"cp", "CP"}, {"cr", "CR"}})
                    .as(Role::Setting)});
    addSetting(Id::SetVoltageCurrent, {setpoint("voltage_setpoint", Tr::tr("Voltage setpoint"), "V", 1),
                                       setpoint("current_setpoint", Tr::tr("Current setpoint"), "A", 2)});
    addSetting(Id::SetPower, {setpoint("power_setpoint", Tr::tr("Power setpoint"), "W", 0)});
    addSetting(Id::SetConductance,
               {setpoint("conductance_setpoint", Tr::tr("Conductance setpoint"), "mS", 1)});
    addSetting(Id::SetHold,
               {Item::onOff("hold", Tr::tr("Hold, to apply together")).asOption().with(&Item::passing)});
}

void Items::addBounds()
{
    addSetting(Id::SetVoltageLimits, {option("voltage_limit_high", Tr::tr("Upper voltage limit"), "V", 1),
                                      option("voltage_limit_low", Tr::tr("Lower voltage limit"), "V", 1)});
    addSetting(Id::SetCurrentLimits, {option("current_limit_high", Tr::tr("Upper current limit"), "A", 2),
                                      option("current_limit_low", Tr::tr("Lower current limit"), "A", 2)});
    addSetting(Id::SetPowerLimits, {option("power_limit_high", Tr::tr("Upper power limit"), "W", 0),
                                    option("power_limit_low", Tr::tr("Lower power limit"), "W", 0)});
    addSetting(Id::SetVoltageProtection,
               {option("voltage_protection_high", Tr::tr("Upper voltage protection"), "V", 1),
                option("voltage_protection_low", Tr::tr("Lower voltage protection"), "V", 1)});
    addSetting(Id::SetCurrentProtection,
               {option("current_protection_high", Tr::tr("Upper current protection"), "A", 2),
                option("current_protection_low", Tr::tr("Lower current protection"), "A", 2)});
}

void Items::addOutputSettings()
{
    addSetting(Id::SetSlew, {Item::onOff("slew", Tr::tr("Slew control")).asOption()});
    addSetting(Id::SetVoltageSlew, {option("voltage_slew", Tr::tr("Voltage slew rate"), "V/ms", 2)});
    addSetting(Id::SetCurrentSlew, {option("current_slew", Tr::tr("Current slew rate"), "A/ms", 3)});
    addSetting(Id::SetPowerSlew, {option("power_slew", Tr::tr("Power slew rate"), "W/ms", 0)});
    addSetting(Id::SetResistance, {option("output_resistance", Tr::tr("Output resistance"), "Ω", 2)});
    addSetting(Id::SetBleeder,
               {Item::onOff("bleeder", Tr::tr("Bleeder")).asOption(),
                option("bleeder_threshold", Tr::tr("Bleeder threshold"), "V", 1).within({0, 10}),
                option("bleeder_timeout", Tr::tr("Bleeder time-out"), "s", 0).within({0, 20}),
                option("bleeder_current", Tr::tr("Bleeder current"), "A", 2)});
}

void Items::addSystemSettings()
{
    addSetting(Id::SetTimeout,
               {Item::onOff("timeout", Tr::tr("CAN time-out")).asOption().with(&Item::setByHand),
                option("timeout_time", Tr::tr("Time-out after"), "ms", 0)
                    .with(&Item::setByHand)
                    .within({10, 10'000})});
    addSetting(Id::SetReporting,
               {Item::onOff("reporting", Tr::tr("Periodic reporting")).asOption(),
                option("reporting_period", Tr::tr("Reporting period"), "ms", 0).within({10, 10'000})});
    addSetting(
        Id::SetSystem,
        {Item::choice(
             "role", Tr::tr("Role"),
             {{"single", Tr::tr("Single")}, {"master", Tr::tr("Master")}, {"slave", Tr::tr("Slave")}})
             .asOption()
             .askingFirst(
                 Tr::tr("The role must match the wiring, and a slave can no longer be reached over CAN.")),
         option("series_count", Tr::tr("Units in series"), {}, 0).with(&Item::setByHand).within({1, 2}),
         option("parallel_count", Tr::tr("Units in parallel"), {}, 0)
             .with(&Item::setByHand)
             .within({1, 20})});
    consoleLock = table.add(Item::onOff("console_lock", Tr::tr("Console lock"))
                                .asOption()
                                .with(&Item::passing)
                                .with(&Item::unreported));
}

void Items::addActions()
{
    resetError = table.add(Item::action("reset_error", Tr::tr("Reset error")).with(&Item::worksWhenSilent));
    emergencyStop =
        table.add(Item::action("emergency_stop", Tr::tr("Emergency stop (latches)")).with(&Item::stops));
    returnToLocal = table.add(
        Item::action("return_to_local", Tr::tr("Return to local"))
            .askingFirst(Tr::tr("This stops the output, and coming back may need a person at the unit.")));
    takeRemote =
        table.add(Item::action("take_remote", Tr::tr("Select CAN again")).with(&Item::worksWhenSilent));
    keepAlive = table.add(Item::action("keep_alive", Tr::tr("Test the link")));
    resetEnergy = table.add(Item::action("reset_energy", Tr::tr("Reset Ah and Wh")));
}

void Items::addInformation()
{
    model = table.add(Item::text("model", Tr::tr("Model")));
    serial = table.add(Item::text("serial", Tr::tr("Serial number")));
    firmware = table.add(Item::text("firmware", Tr::tr("Firmware")));
    controllerVersion = table.add(Item::text("controller_version", Tr::tr("Controller version")));
    fpgaVersion = table.add(Item::text("fpga_version", Tr::tr("FPGA version")));
    hardwareVersion = table.add(Item::text("hardware_version", Tr::tr("Hardware version")));
    protocolVersion = table.add(Item::text("protocol_version", Tr::tr("Protocol version")));
    ipAddress = table.add(Item::text("ip_address", Tr::tr("IP address")));
    subnetMask = table.add(Item::text("subnet_mask", Tr::tr("Subnet mask")));
    gateway = table.add(Item::text("gateway", Tr::tr("Default gateway")));
    options = table.addWithFlags(
        Item::flags("options", Tr::tr("Licensed options")).as(Role::Info), "option_",
        {{0, "lan", "LAN"}, {1, "can", "CAN"}, {2, "dio", "DIO"}, {3, "series", Tr::tr("Series operation")}});
    systemState = table.add(
        Item::choice(
            "system_state", Tr::tr("Series and parallel set-up"),
            {{"none", Tr::tr("not begun")}, {"starting", Tr::tr("under way")}, {"ready", Tr::tr("complete")}})
            .as(Role::Info));
    operatesAs = table.add(Item::choice("operates_as", Tr::tr("Operates as"),
                                        {{"supply", Tr::tr("supply")}, {"load", Tr::tr("electronic load")}})
                               .as(Role::Info));
    linkErrors = table.addWithFlags(
        Item::flags("link_errors", Tr::tr("Communication errors")).as(Role::Info), "link_error_",
        {{0, "internal", Tr::tr("Internal"), true}, {1, "can", Tr::tr("CAN time-out"), true}});
    errorSeriesId = table.add(
        Item::number("error_series_id", Tr::tr("Error report from series unit"), {}, 0).as(Role::Info));
    errorParallelId = table.add(
        Item::number("error_parallel_id", Tr::tr("Error report from parallel unit"), {}, 0).as(Role::Info));
}

void Items::declareLimits()
{
    const ItemId voltageSetpoint = members.at(Id::SetVoltageCurrent)[0];
    const ItemId currentSetpoint = members.at(Id::SetVoltageCurrent)[1];
    const ItemId powerSetpoint = members.at(Id::SetPower)[0];
    table.edit(voltage).showsLimitOf = voltageSetpoint;
    table.edit(current).showsLimitOf = currentSetpoint;
    table.edit(power).showsLimitOf = powerSetpoint;
    for (const auto &[command, setpoint] : {std::pair(Id::SetVoltageLimits, voltageSetpoint),
                                            {Id::SetVoltageProtection, voltageSetpoint},
                                            {Id::SetCurrentLimits, currentSetpoint},
                                            {Id::SetCurrentProtection, currentSetpoint},
                                            {Id::SetPowerLimits, powerSetpoint}}) {
        for (const ItemId bound : members.at(command))
            table.edit(bound).boundOf = setpoint;
    }
}

void Items::addSetting(Id command, const std::vector<Item> &items)
{
    const bool protects = command == Id::SetVoltageProtection || command == Id::SetCurrentProtection;
    const bool bounds = protects || settingOf(command)->topic == Limits;
    for (Item item : items) {
        item.isProtection = protects;
        item.isUpperBound = bounds && members[command].empty();
        item.isLowerBound = bounds && !item.isUpperBound;
        item.unreported = settingOf(command)->topic == 0;
        members[command].push_back(table.add(item));
    }
}

} // namespace rigdeck::pbw
