#pragma once

#include "devices/model/item.h"
#include "devices/model/scheduler.h"
#include "devices/model/tr.h"

namespace rigdeck::genesys {

struct Options
{
    int unit = 1;
    std::optional<int> chainAddress;
    Duration period = 200ms;
    std::optional<int> watchdogSeconds;
    // In place of what the model's name says.
    std::optional<double> ratedVolts;
    std::optional<double> ratedAmps;
    std::optional<double> ratedWatts;
};

struct Items
{
    ItemTable table;

    ItemId voltage = table.add(Item::number("voltage", Tr::tr("Voltage"), "V", 2));
    ItemId current = table.add(Item::number("current", Tr::tr("Current"), "A", 2));
    ItemId power = table.add(Item::number("power", Tr::tr("Power"), "W", 0));
    ItemId mode = table.add(Item::choice("mode", Tr::tr("Mode"),
                                         {{"off", Tr::tr("Off")}, {"cv", "CV"}, {"cc", "CC"}, {"cp", "CP"}}));
    ItemId faults = table.add(Item::flags("faults", Tr::tr("Faults")).with(&Item::slow));
    ItemId hoursOn =
        table.add(Item::number("hours_on", Tr::tr("Hours in operation"), "h", 0).with(&Item::slow));

    ItemId output =
        table.add(Item::onOff("output", Tr::tr("Output")).as(Role::Setting).with(&Item::energises));
    ItemId voltageSetpoint =
        table.add(Item::number("voltage_setpoint", Tr::tr("Voltage setpoint"), "V", 2).as(Role::Setting));
    ItemId currentSetpoint =
        table.add(Item::number("current_setpoint", Tr::tr("Current setpoint"), "A", 2).as(Role::Setting));
    ItemId ovp =
        table.add(Item::number("ovp", Tr::tr("Over-voltage protection (OVP)"), "V", 2).as(Role::Setting));
    ItemId uvl =
        table.add(Item::number("uvl", Tr::tr("Under-voltage limit (UVL)"), "V", 2).as(Role::Setting));
    ItemId resetError = table.add(Item::action("reset_error", Tr::tr("Clear protection")));

    ItemId model = table.add(Item::text("model", Tr::tr("Model")));
    ItemId serial = table.add(Item::text("serial", Tr::tr("Serial number")));
    ItemId firmware = table.add(Item::text("firmware", Tr::tr("Firmware")));
    ItemId ratedVoltage =
        table.add(Item::number("rated_voltage", Tr::tr("Rated voltage"), "V", 0).as(Role::Info));
    ItemId ratedCurrent =
        table.add(Item::number("rated_current", Tr::tr("Rated current"), "A", 0).as(Role::Info));
    ItemId ratedPower = table.add(Item::number("rated_power", Tr::tr("Rated power"), "W", 0).as(Role::Info));
};

} // namespace rigdeck::genesys
