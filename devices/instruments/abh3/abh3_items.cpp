#include "devices/instruments/abh3/abh3_items.h"

#include "devices/model/tr.h"

namespace rigdeck::abh3 {
namespace {

constexpr const char *rpm = "min⁻¹";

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

Item streamed(Item item)
{
    return std::move(item).as(Role::Setting).with(&Item::needsStream);
}

Item motionSwitch(const QString &name, const QString &label)
{
    return streamed(Item::onOff(name, label)).with(&Item::energises);
}

Item modeSwitch(const QString &name, const QString &label)
{
    return streamed(Item::onOff(name, label)).with(&Item::secondary);
}

} // namespace

Items::Items(const Options &options)
{
    addChannels(options);
    addFlagWords(options.protocol);
    addCommands(layoutOf(options.protocol));
    jog = perAxis(streamed(Item::number("jog", Tr::tr("Jog %1"), rpm, 1))
                      .within({-options.jogSpeed, options.jogSpeed}));
    for (int axis = 0; axis < axisCount; ++axis) {
        table.replace(jog[axis], Item(table[jog[axis]]).limitedLike(command[axis]).with(&Item::mayEnergise));
        // A data set can put a speed of its own in place of the command.
        table.edit(speedCommand[axis]).showsLimitOf = command[axis];
        table.edit(current[axis]).showsLimitOf = torque[axis];
    }
}

void Items::addChannels(const Options &options)
{
    const auto perNumber = [this](const Item &item) { return addTwice(table, item, {"0", "1"}, {"0", "1"}); };
    speed = perAxis(Item::number("speed", Tr::tr("Speed %1"), rpm, 1));
    speedCommand = perAxis(Item::number("speed_command", Tr::tr("Speed demand %1"), rpm, 1));
    current = perAxis(Item::number("current", Tr::tr("Current demand %1"), "%", 2));
    load = perMotor(Item::number("load", Tr::tr("Load %1"), "%", options.loadInTenths ? 1 : 0));
    pulses = perMotor(Item::number("pulses", Tr::tr("Pulses %1"), {}, 0));
    mainSupply = table.add(Item::number("main_supply", Tr::tr("Main supply"), "V", 1));
    controlSupply = table.add(Item::number("control_supply", Tr::tr("Control supply"), "V", 1));
    analog = perNumber(Item::number("analog", Tr::tr("Analog input %1"), "V", 2));
    monitor = perNumber(Item::number("monitor", Tr::tr("Monitor data %1"), {}, 3));
    motorSpeed = perMotor(Item::number("speed", Tr::tr("Speed of motor %1"), rpm, 1));
    travelSpeed = addTwice(table, Item::number("speed", "%1", rpm, 1), {"_y", "_x"},
                           {Tr::tr("Travel speed Y"), Tr::tr("Turning speed X")});
}

void Items::addFlagWords(Protocol protocol)
{
    errors = table.addWithFlags(Item::flags("errors", Tr::tr("Errors")), "error_", faultFlags());
    warnings = table.addWithFlags(Item::flags("warnings", Tr::tr("Warnings")), "warning_", faultFlags());
    ioFlags =
        table.addWithFlags(Item::flags("io_flags", Tr::tr("I/O flags")), "io_", abh3::ioFlags(protocol));

    // A 2023 drive sends the control flags in its reply to a command, outside the cycle of broadcasts.
    std::vector<Flag> readBack = abh3::controlFlags(protocol);
    std::ranges::copy(stateFlags(protocol), std::back_inserter(readBack));
    controlFlags = table.addWithFlags(Item::flags("control_flags", Tr::tr("Control flags")).with(&Item::slow),
                                      "control_", readBack);
    travelModel = table.add(Item::onOff("travel_model", Tr::tr("Travel model")).with(&Item::slow));

    if (protocol == Protocol::V2023)
        externalInputs = table.addWithFlags(Item::flags("external_inputs", Tr::tr("External inputs")),
                                            "external_", abh3::controlFlags(protocol));
    else
        errorCode = table.add(Item::number("error_code", Tr::tr("Error code"), {}, 0));
}

void Items::addCommands(const FlagLayout &layout)
{
    control = table.add(motionSwitch("control", Tr::tr("Control")));
    servo = perAxis(motionSwitch("servo", Tr::tr("Servo %1")));
    start = perAxis(motionSwitch("start", Tr::tr("Start %1")));
    command = perAxis(
        streamed(Item::number("command", Tr::tr("Speed command %1"), rpm, 1)).within({-6553.6, 6553.4}));
    torque = perAxis(
        streamed(Item::number("torque", Tr::tr("Torque command %1"), "%", 2)).within({-327.68, 327.67}));
    dataSet = perAxis(streamed(Item::number("data_set", Tr::tr("Data set %1"), {}, 0)).within({0, 7}));

    torqueMode = addModes(streamed(Item::onOff("torque_mode", Tr::tr("Torque mode %1"))), layout.torqueMode);
    reverse = addModes(modeSwitch("reverse", Tr::tr("Reverse %1")), layout.reverse);
    addModes(modeSwitch("correction", Tr::tr("Correction %1")), layout.correction);
    addModes(modeSwitch("subtracts", Tr::tr("Correction subtracts %1")), layout.subtracts);
    modes[table.add(modeSwitch("slave", Tr::tr("Slave")))] = {layout.slave, std::nullopt};
    releaseBrake =
        table.add(motionSwitch("release_brake", Tr::tr("Release the brake"))
                      .with(&Item::secondary)
                      .askingFirst(Tr::tr(
                          "With the brake released and the servo off, the load can fall or roll away.")));
    modes[releaseBrake] = {layout.releaseBrake, std::nullopt};

    // The 2021 bit for clearing A is the 2023 bit for servo B, so this action requires control: taking
    // control proves which protocol the drive has.
    clearPulses = perMotor(Item::action("clear_pulses", Tr::tr("Clear pulses %1")).with(&Item::needsStream));
    resetError = table.add(Item::action("reset_error", Tr::tr("Reset error")));
    stop = table.add(Item::action("stop", Tr::tr("Stop both axes")).with(&Item::stops));
}

Items::Pair Items::perAxis(const Item &item)
{
    return addTwice(table, item, {"_ay", "_bx"}, {"A/Y", "B/X"});
}

Items::Pair Items::perMotor(const Item &item)
{
    return addTwice(table, item, {"_a", "_b"}, {"A", "B"});
}

Items::Pair Items::addModes(const Item &item, const FlagLayout::Pair &bits)
{
    const Pair ids = perAxis(item);
    for (int axis = 0; axis < axisCount; ++axis)
        modes[ids[axis]] = {bits[axis], axis};
    return ids;
}

} // namespace rigdeck::abh3
