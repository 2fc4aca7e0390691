#include "devices/abh3/abh3_items.h"

#include "devices/model/tr.h"

namespace rigdeck::abh3 {
namespace {

// Adds the item twice, with each suffix in its name and each mark in place of the %1 in its label.
Items::Pair addTwice(ItemTable &table, const Item &item, const QStringList &suffixes,
                     const QStringList &marks)
{
    Items::Pair ids{};
    for (int i = 0; i < axisCount; ++i) {
        Item twin = item;
        twin.name += suffixes[i];
        twin.label = item.label.arg(marks[i]);
        ids[i] = table.add(twin);
    }
    return ids;
}

Item motionSwitch(const QString &name, const QString &label)
{
    return Item::onOff(name, label).as(Role::Setting).with(&Item::energises).with(&Item::needsStream);
}

} // namespace

Items::Items()
{
    const auto perAxis = [this](const Item &item) {
        return addTwice(table, item, {"_ay", "_bx"}, {"A/Y", "B/X"});
    };
    const auto perMotor = [this](const Item &item) {
        return addTwice(table, item, {"_a", "_b"}, {"A", "B"});
    };
    const auto perNumber = [this](const Item &item) { return addTwice(table, item, {"0", "1"}, {"0", "1"}); };
    const QString rpm = "min⁻¹";

    speed = perAxis(Item::number("speed", Tr::tr("Speed %1"), rpm, 1));
    speedCommand = perAxis(Item::number("speed_command", Tr::tr("Speed demand %1"), rpm, 1));
    current = perAxis(Item::number("current", Tr::tr("Current %1"), "%", 2));
    load = perMotor(Item::number("load", Tr::tr("Load %1"), "%", 0));
    pulses = perMotor(Item::number("pulses", Tr::tr("Pulses %1"), {}, 0));
    mainSupply = table.add(Item::number("main_supply", Tr::tr("Main supply"), "V", 1));
    controlSupply = table.add(Item::number("control_supply", Tr::tr("Control supply"), "V", 1));
    analog = perNumber(Item::number("analog", Tr::tr("Analog input %1"), "V", 2));
    monitor = perNumber(Item::number("monitor", Tr::tr("Monitor data %1"), {}, 3));
    errors = table.add(Item::flags("errors", Tr::tr("Errors")));
    warnings = table.add(Item::flags("warnings", Tr::tr("Warnings")));
    ioFlags = table.add(Item::flags("io_flags", Tr::tr("I/O flags")));
    // A 2023 drive has these in its reply to a command, outside the cycle of broadcasts.
    controlFlags = table.add(Item::flags("control_flags", Tr::tr("Control flags")).with(&Item::slow));
    travelModel = table.add(Item::onOff("travel_model", Tr::tr("Travel model")).with(&Item::slow));
    torqueMode = perAxis(Item::onOff("torque_mode", Tr::tr("Torque mode %1")).with(&Item::slow));
    dataSet = perAxis(Item::number("data_set", Tr::tr("Data set %1"), {}, 0).with(&Item::slow));

    control = table.add(motionSwitch("control", Tr::tr("Control")));
    servo = perAxis(motionSwitch("servo", Tr::tr("Servo %1")));
    start = perAxis(motionSwitch("start", Tr::tr("Start %1")));
    command = perAxis(Item::number("command", Tr::tr("Speed command %1"), rpm, 1)
                          .as(Role::Setting)
                          .within({-6553.6, 6553.4})
                          .with(&Item::needsStream));
    resetError = table.add(Item::action("reset_error", Tr::tr("Reset error")));
    stop = table.add(Item::action("stop", Tr::tr("Stop both axes")).with(&Item::stops));
}

} // namespace rigdeck::abh3
