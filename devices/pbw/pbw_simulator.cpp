#include "devices/pbw/pbw_simulator.h"

#include "devices/model/bytes.h"
#include "devices/model/value_text.h"

namespace rigdeck::pbw {
namespace {

constexpr Duration stepPeriod = 20ms;
constexpr Range voltageProtection{0, 100};
constexpr Range currentProtection{-30, 30};
constexpr Range powerRange{-5000, 5000};
constexpr Range conductanceRange{0, 2000};
constexpr double bleedOhms = 40; // always across the terminals, so that the supply has a load of its own
constexpr double cableOhms = 0.015;
constexpr quint8 initialised = 2;

} // namespace

PbwSimulator::PbwSimulator(const SimulatorContext &context, int baseId)
    : m_scheduler(context.scheduler), m_bench(context.bench), m_port(*context.can), m_baseId(baseId),
      m_onCan(context.running), m_state(context.running ? State::Running : State::Stopped),
      m_volts(context.running ? m_voltageSetpoint : 0), m_timer(m_scheduler, [this] { step(); })
{
    m_port.listen([this](const CanFrame &frame, Time time) { onFrame(frame, time); });
    m_timer.startEvery(stepPeriod);
    regulate();
}

void PbwSimulator::onFrame(const CanFrame &frame, Time time)
{
    const std::optional<Message> command = fromFrame(frame, m_baseId);
    if (!command || time - m_lastHeard < receiveInterval)
        return;
    m_lastHeard = time;
    const bool heard =
        m_timedOut ? command->id == Id::ResetError : m_onCan || command->id == Id::SelectInterface;
    if (!heard || lengthOf(command->id) == 0)
        return;
    if (command->data.size() == lengthOf(command->id))
        obey(*command);
    else if (m_onCan)
        refuse(command->id, Refusal::WrongLength, Refusal::Nothing);
}

void PbwSimulator::obey(const Message &command)
{
    const quint8 first = byteAt(command.data, 0);
    const bool running = m_state == State::Running;
    switch (command.id) {
    case Id::SelectInterface:
        if (static_cast<Interface>(first) == Interface::Can) {
            m_onCan = true;
        } else if (static_cast<Interface>(first) == Interface::Panel) {
            m_onCan = false;
            m_state = running ? State::Stopped : m_state;
        }
        break;
    case Id::SetTimeout:
        if (const Timeout wanted = Timeout::from(command);
            !running && wanted.time >= 10ms && wanted.time <= 10s) {
            m_timeout = wanted;
            send(m_timeout.to(Id::Timeout));
        }
        break;
    case Id::ResetError:
        if (m_state == State::Fault && hasBit(first, 0)) {
            m_state = State::Stopped;
            m_timedOut = false;
            send(byteMessage(Id::ResetErrorDone, 1));
        }
        break;
    case Id::Run:
        if (m_state != State::Fault)
            m_state = hasBit(first, 0) ? State::Running : State::Stopped;
        break;
    case Id::Request:
        answer(bigEndianAt<quint16>(command.data, 0));
        break;
    case Id::SetMode:
        if (!running && static_cast<Mode>(first) <= Mode::Cr) {
            m_mode = static_cast<Mode>(first);
            send(byteMessage(Id::Mode, first));
        }
        break;
    case Id::SetVoltageCurrent:
        setVoltageCurrent(command);
        break;
    case Id::SetPower:
        setSingle(command, m_powerSetpoint, powerRange, Refusal::PowerSetpoint, Id::Power);
        break;
    case Id::SetConductance:
        setSingle(command, m_conductanceSetpoint, conductanceRange, Refusal::ConductanceSetpoint,
                  Id::Conductance);
        break;
    case Id::General:
        send({Id::GeneralReply, command.data});
        break;
    default:
        break;
    }
}

void PbwSimulator::answer(quint16 topics)
{
    if ((topics & Versions) != 0) {
        send({Id::Product, QByteArray::fromHex("00000102")});
        send({Id::SerialNumber, bigEndian<quint32>(21000000 + m_baseId)});
        send({Id::ControlVersion, bigEndian<quint16, quint16>(1, 2000)});
    }
    if ((topics & Protections) != 0) {
        send(floatMessage(Id::VoltageProtection, {voltageProtection.max, voltageProtection.min}));
        send(floatMessage(Id::CurrentProtection, {currentProtection.max, currentProtection.min}));
    }
    if ((topics & ControlMode) != 0)
        send(byteMessage(Id::Mode, static_cast<quint8>(m_mode)));
    if ((topics & Setpoints) != 0) {
        send(floatMessage(Id::VoltageCurrent, {m_voltageSetpoint, m_currentSetpoint}));
        send(floatMessage(Id::Power, {m_powerSetpoint}));
        send(floatMessage(Id::Conductance, {m_conductanceSetpoint}));
    }
    if ((topics & Measurements) != 0) {
        const double unrest = m_state == State::Running ? 1 : 0;
        const double volts = m_volts + m_noise(0.01 * unrest);
        const double amps = m_amps + m_noise(0.02 * unrest);
        send(floatMessage(Id::MeasuredVoltageCurrent, {roundTo(volts, 2), roundTo(amps, 2)}));
        send(floatMessage(Id::MeasuredPower, {roundTo(volts * amps, 0)}));
    }
    if ((topics & UnitStatus) != 0) {
        send(errorMessage());
        send({Id::Status, bigEndian(m_limits, static_cast<quint8>(m_state), quint16{0}, initialised,
                                    quint8{0}, quint16{0})});
    }
    if ((topics & Communication) != 0)
        send(m_timeout.to(Id::Timeout));
}

void PbwSimulator::setVoltageCurrent(const Message &command)
{
    const double volts = roundTo(floatAt(command, 0), 1);
    const double amps = roundTo(floatAt(command, 1), 2);
    if (!accepts(command.id, volts, voltageProtection, Refusal::VoltageSetpoint) ||
        !accepts(command.id, amps, currentProtection, Refusal::CurrentSetpoint))
        return;
    m_voltageSetpoint = volts;
    m_currentSetpoint = amps;
    send(floatMessage(Id::VoltageCurrent, {volts, amps}));
}

void PbwSimulator::setSingle(const Message &command, double &setting, Range range, Refusal::Target target,
                             Id reply)
{
    const double value = roundTo(floatAt(command, 0), target == Refusal::PowerSetpoint ? 0 : 1);
    if (!accepts(command.id, value, range, target))
        return;
    setting = value;
    send(floatMessage(reply, {value}));
}

bool PbwSimulator::accepts(Id command, double value, Range range, Refusal::Target target)
{
    if (!range.contains(value))
        refuse(command, value < range.min ? Refusal::TooLow : Refusal::TooHigh, target);
    return range.contains(value);
}

void PbwSimulator::refuse(Id command, Refusal::Cause cause, Refusal::Target target)
{
    const auto frameId = static_cast<quint16>(toFrame({command, {}}, m_baseId).id);
    send({Id::Refusal, bigEndian<quint16, quint8, quint16>(frameId, cause, target) + QByteArray(3, '\0')});
}

Message PbwSimulator::errorMessage() const
{
    return {Id::Error, bigEndian<quint8, quint8, quint8, quint32, quint8>(
                           1, 1, bitIf(m_timedOut, 1), m_timedOut ? timeoutErrorCode : 0, 0)};
}

void PbwSimulator::send(const Message &message)
{
    m_port.send(toFrame(message, m_baseId));
}

void PbwSimulator::step()
{
    if (m_onCan && m_timeout.enabled && m_scheduler.now() - m_lastHeard > m_timeout.time) {
        m_state = State::Fault;
        m_timedOut = true;
        m_onCan = false;
        send(errorMessage());
    }
    regulate();
}

void PbwSimulator::regulate()
{
    const double driveAmps = m_volts > 5 ? m_bench.driveWatts / m_volts : 0;
    double wanted = 0;
    if (m_state == State::Running && m_mode == Mode::Cv)
        wanted = m_voltageSetpoint - cableOhms * m_amps;
    else if (m_state == State::Running && m_mode == Mode::Cc)
        wanted = (m_currentSetpoint - driveAmps) * bleedOhms;
    else if (m_state == State::Running && m_mode == Mode::Cp)
        wanted = std::sqrt(std::max(0.0, m_powerSetpoint - m_bench.driveWatts) * bleedOhms);

    m_limits = bitIf(wanted > voltageProtection.max, VoltageHigh) |
               bitIf(wanted < voltageProtection.min, VoltageLow);
    m_volts += 0.3 * (std::clamp(wanted, voltageProtection.min, voltageProtection.max) - m_volts);
    m_amps = m_state == State::Running ? m_volts / bleedOhms + driveAmps : 0;
    m_bench.busVolts = m_volts;
}

} // namespace rigdeck::pbw
