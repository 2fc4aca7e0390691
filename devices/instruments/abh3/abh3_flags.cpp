#include "devices/instruments/abh3/abh3_flags.h"

#include "devices/model/bytes.h"
#include "devices/model/tr.h"

namespace rigdeck::abh3 {
namespace {

// The connector's pin for each digital input.
constexpr std::array inputPins = {28, 29, 30, 31, 32, 33, 34, 35, 36, 37,
                                  40, 41, 42, 43, 44, 45, 46, 47, 48, 49};
// The order of the inputs in a 2021 drive's I/O flags, from bit 11 up.
constexpr std::array inputOrder2021 = {0, 1, 2, 3, 12, 13, 14, 15, 16, 17, 18, 19, 4, 5, 6, 7, 8, 9, 10, 11};

void addForAxes(std::vector<Flag> &flags, const FlagLayout::Pair &bits, const QString &name,
                const QString &label)
{
    flags.push_back({bits[0], name + "_ay", label.arg("A/Y")});
    flags.push_back({bits[1], name + "_bx", label.arg("B/X")});
}

} // namespace

std::vector<Flag> faultFlags()
{
    std::vector<Flag> flags;
    const auto add = [&flags](const QString &name, const QString &label) {
        flags.push_back({static_cast<int>(flags.size()), name, label, true});
    };
    const auto addForMotors = [&add](const QString &name, const QString &label) {
        add(name + "_a", label.arg('A'));
        add(name + "_b", label.arg('B'));
    };
    addForMotors("locked", Tr::tr("axis %1 locked"));
    add("overheat", Tr::tr("drive overheated"));
    add("brake", Tr::tr("brake fault"));
    addForMotors("resolver", Tr::tr("axis %1 resolver"));
    addForMotors("overcurrent", Tr::tr("axis %1 overcurrent"));
    add("control_supply_low", Tr::tr("control supply low"));
    add("parameter", Tr::tr("parameter error"));
    addForMotors("pdu", Tr::tr("axis %1 PDU"));
    addForMotors("thermal", Tr::tr("axis %1 electronic thermal"));
    add("main_supply_low", Tr::tr("main supply low"));
    add("overvoltage", Tr::tr("supply overvoltage"));
    addForMotors("overspeed", Tr::tr("axis %1 overspeed"));
    addForMotors("speed_limit", Tr::tr("axis %1 speed limit"));
    addForMotors("current_limit", Tr::tr("axis %1 current limit"));
    add("can_lost", Tr::tr("CAN communication lost"));
    add("can_traffic", Tr::tr("CAN traffic too high"));
    return flags;
}

QStringList faultNames(quint32 word)
{
    const std::vector<Flag> flags = faultFlags();
    QStringList active;
    for (int bit = 0; bit < 32; ++bit) {
        if (hasBit(word, bit))
            active << (bit < std::ssize(flags) ? flags[bit].label : Tr::tr("undocumented bit %1").arg(bit));
    }
    return active;
}

std::vector<Flag> controlFlags(Protocol protocol)
{
    const FlagLayout &layout = layoutOf(protocol);
    std::vector<Flag> flags;
    addForAxes(flags, layout.servo, "servo", Tr::tr("Servo %1"));
    addForAxes(flags, layout.start, "start", Tr::tr("Start %1"));
    addForAxes(flags, layout.reverse, "reverse", Tr::tr("Reverse %1"));
    addForAxes(flags, layout.correction, "correction", Tr::tr("Correction %1"));
    addForAxes(flags, layout.subtracts, "subtracts", Tr::tr("Correction subtracts %1"));
    addForAxes(flags, layout.torqueMode, "torque_mode", Tr::tr("Torque mode %1"));
    for (int bit = 0; bit < 3; ++bit) {
        addForAxes(flags, {layout.dataSelect[0] + bit, layout.dataSelect[1] + bit},
                   "select" + QString::number(bit), Tr::tr("Data select %1 %2").arg(bit).arg("%1"));
    }
    flags.insert(flags.end(), {{layout.clearPulses[0], "clear_a", Tr::tr("Clear pulses %1").arg('A')},
                               {layout.clearPulses[1], "clear_b", Tr::tr("Clear pulses %1").arg('B')},
                               {layout.slave, "slave", Tr::tr("Slave")},
                               {layout.releaseBrake, "release_brake", Tr::tr("Release the brake")},
                               {layout.resetError, "reset_error", Tr::tr("Reset error")}});
    return flags;
}

std::vector<Flag> stateFlags(Protocol protocol)
{
    std::vector<Flag> flags = {{layoutOf(protocol).travelModel, "travel_model", Tr::tr("Travel model")}};
    if (protocol == Protocol::V2023) {
        addForAxes(flags, {25, 27}, "ready", Tr::tr("Ready %1"));
        addForAxes(flags, {26, 28}, "busy", Tr::tr("Busy %1"));
        flags.insert(flags.end(), {{30, "brake_released", Tr::tr("Brake released")},
                                   {31, "error", Tr::tr("Error"), true}});
    }
    return flags;
}

std::vector<Flag> ioFlags(Protocol protocol)
{
    std::vector<Flag> flags;
    if (protocol == Protocol::V2021) {
        flags = {{0, "error", Tr::tr("Error"), true}, {1, "alarm", Tr::tr("Warning"), true}};
        addForAxes(flags, {2, 4}, "ready", Tr::tr("Ready %1"));
        addForAxes(flags, {3, 5}, "busy", Tr::tr("Busy %1"));
        for (int bit = 0; bit < 4; ++bit)
            flags.push_back({errorCodeShift + bit, QString("error_code%1").arg(bit),
                             Tr::tr("Error code bit %1").arg(bit)});
        flags.push_back({10, "brake_released", Tr::tr("Brake released")});
    }
    for (int output = 0; protocol == Protocol::V2023 && output < 8; ++output)
        flags.push_back({output, QString("output%1").arg(output), Tr::tr("Output %1").arg(output)});
    for (int input = 0; input < std::ssize(inputPins); ++input) {
        const auto bit = protocol == Protocol::V2023
                             ? 8 + input
                             : 11 + (std::ranges::find(inputOrder2021, input) - inputOrder2021.begin());
        flags.push_back({static_cast<int>(bit), QString("input%1").arg(input),
                         Tr::tr("Input %1, pin %2").arg(input).arg(inputPins[input])});
    }
    flags.push_back({31, "reset_input", Tr::tr("Reset input, pin 20")});
    return flags;
}

} // namespace rigdeck::abh3
