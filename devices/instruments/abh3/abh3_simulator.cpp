#include "devices/instruments/abh3/abh3_simulator.h"

#include "devices/model/bytes.h"

#include <cmath>

namespace rigdeck::abh3 {
namespace {

constexpr Duration stepPeriod = 20ms;
constexpr Duration zeroCommandAfter = 500ms;
constexpr Duration errorAfter = 1s;
constexpr double lowestSupplyVolts = 18;
constexpr double rampRpmPerSecond = 900;
constexpr double coastRpmPerSecond = 1200;
constexpr double pulsesPerTurn = 1024;
constexpr int anyDrive = 0xFF;
constexpr double analogVolts = 0.5;
constexpr double correctionCounts = 250; // what the analog input adds
constexpr double currentPerAcceleration = 0.075;
// The motors are made up: 600 W at 3000 min⁻¹ and 100 % current, which is 1.91 N·m.
constexpr double ratedRpm = 3000;
constexpr double ratedWatts = 600;
constexpr double copperWatts = 30;   // at 100 % current
constexpr double enduranceLoad = 35; // in percent, during its own cycle

// In percent of the rated current.
double frictionAt(double rpm)
{
    return 3 * std::tanh(rpm / 20) + 0.002 * rpm;
}

qint16 counts(double value)
{
    return static_cast<qint16>(std::clamp(std::round(value), -32768.0, 32767.0));
}

double towards(double value, double target, double maxChange)
{
    return value + std::clamp(target - value, -maxChange, maxChange);
}

} // namespace

Abh3Simulator::Abh3Simulator(const SimulatorContext &context, const Options &options)
    : m_scheduler(context.scheduler), m_bench(context.bench), m_port(*context.can), m_options(options),
      m_layout(layoutOf(options.protocol)), m_timer(m_scheduler, [this] { step(); }),
      m_cyclic(m_scheduler, [this] {
          for (int number = 0; number < broadcastCount; ++number)
              sendBroadcast(number);
      })
{
    if (options.cyclic)
        m_cyclic.startEvery(options.period);
    if (context.running) {
        m_cycleSeconds = 0;
        runOwnCycle();
    }
    m_port.listen([this](const CanFrame &frame, Time) { onFrame(frame); });
    m_timer.startEvery(stepPeriod);
}

void Abh3Simulator::onFrame(const CanFrame &frame)
{
    const Addresses &addresses = m_options.addresses;
    const std::optional<Identifier> id = Identifier::of(frame);
    if (!id || id->source != addresses.host)
        return;
    if (id->format == Identifier::Single && id->specific == addresses.drive &&
        frame.data.size() == frameLength) {
        obey(frame.data);
        reply();
    } else if (id->format == Identifier::Request &&
               (id->specific == addresses.drive || id->specific == anyDrive) && frame.data.size() >= 3) {
        const int specific = byteAt(frame.data, 0);
        const int format = littleEndianAt<quint16>(frame.data, 1);
        const int number = specific - addresses.group * broadcastsPerGroup;
        if (format == Identifier::Single)
            reply();
        else if (format == Identifier::Broadcast && number >= 0 && number < broadcastCount)
            sendBroadcast(number);
    }
}

void Abh3Simulator::obey(const QByteArray &data)
{
    const quint32 before = std::exchange(m_inputs, littleEndianAt<quint32>(data, 4));
    if (hasBit(m_inputs & ~before, m_layout.resetError))
        m_errors = 0;
    for (int axis = 0; axis < axisCount; ++axis) {
        m_commands[axis] = littleEndianAt<qint16>(data, 2 * axis);
        if (hasBit(m_inputs & ~before, m_layout.clearPulses[axis]))
            m_motors[axis].pulses = 0;
    }
    m_cycleSeconds.reset();
    m_commandsLate = false;
    m_lastCommand = m_scheduler.now();
}

void Abh3Simulator::step()
{
    if (m_cycleSeconds) {
        *m_cycleSeconds += toSeconds(stepPeriod);
        runOwnCycle();
    } else {
        watchCommands();
    }
    m_bench.driveWatts = m_bench.windingLoad = 0;
    for (int axis = 0; axis < axisCount; ++axis) {
        turn(axis);
        const Motor &motor = m_motors[axis];
        const double share = motor.current / 100;
        const double watts = ratedWatts * share * motor.speed / ratedRpm + copperWatts * share * share;
        // What the load machine generates goes into a brake resistor.
        m_bench.driveWatts += axis == 1 && isLoadCoupled() ? std::max(watts, 0.0) : watts;
        m_bench.windingLoad += (0.25 * share * share + 0.3 * std::abs(motor.speed) / ratedRpm) / axisCount;
    }
}

void Abh3Simulator::runOwnCycle()
{
    const bool driving = std::fmod(m_cycleSeconds.value_or(0), 14) < 9;
    m_commands = {driving ? 1500 * countsPerRpm : 0, driving ? -800 * countsPerRpm : 0};
    CommandWord word;
    word.axes.fill({true, true, 0});
    m_inputs = littleEndianAt<quint32>(word.encode(m_options.protocol), 4);
}

// The two time-outs of the manual. Here they count only while a servo is on; a real drive may not wait.
void Abh3Simulator::watchCommands()
{
    const Duration silence = m_scheduler.now() - m_lastCommand;
    if (!ControlFlags::decode(controlFlags(), m_options.protocol).anyServoOn())
        return;
    m_commandsLate = silence > zeroCommandAfter;
    m_errors |= bitIf(silence > errorAfter, CommunicationLost);
}

void Abh3Simulator::turn(int axis)
{
    const double seconds = toSeconds(stepPeriod);
    const ControlFlags::Axis flags = ControlFlags::decode(controlFlags(), m_options.protocol).axes[axis];
    Motor &motor = m_motors[axis];
    const double before = motor.speed;
    const double friction =
        frictionAt(motor.speed) + (m_cycleSeconds ? enduranceLoad * std::tanh(motor.speed / 500) : 0);
    // In the travel model A is Y + X and B is Y − X. Other data sets ramp a little more gently.
    const double command =
        m_options.simulatesTravelModel ? commandOf(0) + (axis == 0 ? 1 : -1) * commandOf(1) : commandOf(axis);
    const int stepsFromDefault = m_options.protocol == Protocol::V2021 ? 7 - flags.dataSet : flags.dataSet;
    const double ramp = rampRpmPerSecond * (1 - 0.1 * stepsFromDefault);
    if (axis == 1 && isLoadCoupled()) {
        motor.current = command / perPercent;
        motor.speed = motor.demand = m_motors[0].speed;
    } else if (flags.servo && isPowered() && flags.torqueMode) {
        motor.current = command / perPercent;
        motor.speed = motor.demand = std::clamp(
            before + (motor.current - friction) / currentPerAcceleration * seconds, -6500.0, 6500.0);
    } else if (flags.servo && isPowered()) {
        motor.demand = towards(motor.demand, command / countsPerRpm, ramp * seconds);
        motor.speed += 0.3 * (motor.demand - motor.speed);
        motor.current = friction + currentPerAcceleration * (motor.speed - before) / seconds -
                        (isLoadCoupled() ? m_motors[1].current : 0);
    } else {
        motor.speed = motor.demand = towards(motor.speed, 0, coastRpmPerSecond * seconds);
        motor.current = 0;
    }
    motor.load += (std::abs(motor.current) - motor.load) * seconds / 3;
    motor.pulses = std::fmod(motor.pulses + motor.speed / 60 * pulsesPerTurn * seconds, 2e9);
}

// While A holds a speed and B is in torque mode, B is clutched to A's shaft as its load.
bool Abh3Simulator::isLoadCoupled() const
{
    const auto [a, b] = ControlFlags::decode(controlFlags(), m_options.protocol).axes;
    return m_options.simulatesDynamometer && isPowered() && a.servo && !a.torqueMode && b.servo &&
           b.torqueMode;
}

// A slave takes its commands from another drive, and the simulated one has no master.
double Abh3Simulator::commandOf(int axis) const
{
    if (hasBit(m_inputs, m_layout.slave) || !hasBit(controlFlags(), m_layout.start[axis]))
        return 0;
    const double correction =
        hasBit(m_inputs, m_layout.subtracts[axis]) ? -correctionCounts : correctionCounts;
    return m_commands[axis] * (hasBit(m_inputs, m_layout.reverse[axis]) ? -1 : 1) +
           (hasBit(m_inputs, m_layout.correction[axis]) ? correction : 0);
}

std::array<double, axisCount> Abh3Simulator::asReported(double a, double b) const
{
    return m_options.simulatesTravelModel ? std::array{(a + b) / 2, (a - b) / 2} : std::array{a, b};
}

bool Abh3Simulator::isPowered() const
{
    return m_bench.busVolts >= lowestSupplyVolts;
}

quint32 Abh3Simulator::controlFlags() const
{
    quint32 flags = m_options.protocol == Protocol::V2021 ? m_inputs ^ dataSelectBits2021 : m_inputs;
    for (int axis = 0; axis < axisCount; ++axis) {
        flags &= ~bitIf(m_errors != 0 || hasBit(m_inputs, m_layout.resetError), m_layout.servo[axis]);
        flags &= ~bitIf(m_commandsLate, m_layout.start[axis]);
    }
    const quint32 model = bitIf(m_options.simulatesTravelModel, m_layout.travelModel);
    flags = (flags & ~bitIf(true, m_layout.travelModel)) | model;
    if (m_options.protocol == Protocol::V2021)
        return flags;
    // A 2023 drive adds ready and busy for each axis, the brake and the error.
    const quint32 io = ioFlags(flags);
    return (flags & 0x007FFFFF) | model | (io >> 2 & 0x0F) << 25 | bitIf(hasBit(io, 10), 30) |
           bitIf(m_errors != 0, 31);
}

// In the 2021 layout: error, alarm, ready and busy for each axis, and the brake.
quint32 Abh3Simulator::ioFlags(quint32 controlFlags) const
{
    const ControlFlags control = ControlFlags::decode(controlFlags, m_options.protocol);
    quint32 flags = bitIf(m_errors != 0, 0) | bitIf(warnings() != 0, 1) |
                    bitIf(control.anyServoOn() || hasBit(controlFlags, m_layout.releaseBrake), 10);
    for (int axis = 0; axis < axisCount; ++axis) {
        const bool servo = control.axes[axis].servo;
        flags |= bitIf(servo, 2 + 2 * axis) | bitIf(servo && m_motors[axis].demand != 0, 3 + 2 * axis);
    }
    return flags;
}

quint32 Abh3Simulator::warnings() const
{
    return bitIf(!isPowered(), MainSupplyLow) | bitIf(m_commandsLate, CommunicationLost);
}

QByteArray Abh3Simulator::broadcast(int number)
{
    const auto &[a, b] = m_motors;
    const auto speeds = asReported(a.speed * (1 + m_noise(8e-4)) * countsPerRpm,
                                   b.speed * (1 + m_noise(8e-4)) * countsPerRpm);
    const auto demands = asReported(a.demand * countsPerRpm, b.demand * countsPerRpm);
    const auto current = [this](const Motor &motor) {
        return counts(motor.current * (1 + m_noise(6e-3)) * perPercent);
    };
    switch (number) {
    case Faults:
        return littleEndian(m_errors, warnings());
    case Flags:
        return m_options.protocol == Protocol::V2021
                   ? littleEndian(controlFlags(), ioFlags(controlFlags()))
                   : littleEndian(ioFlags(controlFlags()) & 0xFF, quint32{0x000FFFFF});
    case Speeds:
        return littleEndian(counts(demands[0]), counts(demands[1]), counts(speeds[0]), counts(speeds[1]));
    case Currents:
        return littleEndian(current(a), current(b), counts(a.load * m_options.loadCountsPerPercent()),
                            counts(b.load * m_options.loadCountsPerPercent()));
    case Pulses:
        return littleEndian(static_cast<qint32>(a.pulses), static_cast<qint32>(b.pulses));
    case Supplies:
        return littleEndian(counts(analogVolts * perAnalogVolt), counts(analogVolts * perAnalogVolt),
                            counts(m_bench.busVolts * perSupplyVolt), counts(23.8 * perSupplyVolt));
    default:
        if (m_options.integerMonitors)
            return littleEndian(static_cast<qint32>(a.speed), static_cast<qint32>(b.speed));
        return littleEndian(static_cast<float>(std::round(a.speed)), static_cast<float>(std::round(b.speed)));
    }
}

void Abh3Simulator::sendBroadcast(int number)
{
    const Addresses &addresses = m_options.addresses;
    m_port.send(
        Identifier{Identifier::Broadcast, addresses.group * broadcastsPerGroup + number, addresses.drive}
            .frame(broadcast(number)));
}

void Abh3Simulator::reply()
{
    const double a = m_motors[0].speed * countsPerRpm;
    const double b = m_motors[1].speed * countsPerRpm;
    const QByteArray rest = m_options.protocol == Protocol::V2021
                                ? littleEndian(counts((a + b) / 2), counts((a - b) / 2))
                                : littleEndian(controlFlags());
    m_port.send(Identifier{Identifier::Single, m_options.addresses.host, m_options.addresses.drive}.frame(
        littleEndian(counts(a), counts(b)) + rest));
}

} // namespace rigdeck::abh3
