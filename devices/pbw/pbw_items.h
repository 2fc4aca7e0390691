#pragma once

#include "devices/model/item.h"
#include "devices/model/scheduler.h"
#include "devices/model/tr.h"

namespace rigdeck::pbw {

struct Options
{
    int baseId = 0;
    Duration period = 100ms;
    std::optional<Duration> watchdog;
};

struct Items
{
    ItemTable table;

    ItemId voltage = table.add(Item::number("voltage", Tr::tr("Voltage"), "V", 1));
    ItemId current = table.add(Item::number("current", Tr::tr("Current"), "A", 2));
    ItemId power = table.add(Item::number("power", Tr::tr("Power"), "W", 0));
    ItemId state = table.add(Item::choice(
        "state", Tr::tr("State"),
        {{"stopped", Tr::tr("stopped")}, {"running", Tr::tr("running")}, {"fault", Tr::tr("fault")}}));
    ItemId limiting = table.add(Item::flags("limiting", Tr::tr("Active limits")));
    ItemId errorCode = table.add(Item::flags("error_code", Tr::tr("Error code")).with(&Item::slow));

    ItemId output =
        table.add(Item::onOff("output", Tr::tr("Output")).as(Role::Setting).with(&Item::energises));
    ItemId mode = table.add(
        Item::choice("mode", Tr::tr("Mode"), {{"cv", "CV"}, {"cc", "CC"}, {"cp", "CP"}, {"cr", "CR"}})
            .as(Role::Setting));
    ItemId voltageSetpoint =
        table.add(Item::number("voltage_setpoint", Tr::tr("Voltage setpoint"), "V", 1).as(Role::Setting));
    ItemId currentSetpoint =
        table.add(Item::number("current_setpoint", Tr::tr("Current setpoint"), "A", 2).as(Role::Setting));
    ItemId powerSetpoint =
        table.add(Item::number("power_setpoint", Tr::tr("Power setpoint"), "W", 0).as(Role::Setting));
    ItemId conductanceSetpoint = table.add(
        Item::number("conductance_setpoint", Tr::tr("Conductance setpoint"), "mS", 1).as(Role::Setting));
    ItemId resetError =
        table.add(Item::action("reset_error", Tr::tr("Reset error")).with(&Item::worksWhenSilent));

    ItemId model = table.add(Item::text("model", Tr::tr("Model")));
    ItemId serial = table.add(Item::text("serial", Tr::tr("Serial number")));
    ItemId firmware = table.add(Item::text("firmware", Tr::tr("Firmware")));
};

} // namespace rigdeck::pbw
