#include "devices/instruments/pbw/pbw_simulator.h"

#include "devices/model/bytes.h"
#include "devices/model/value_text.h"

namespace rigdeck::pbw {
namespace {

constexpr Duration systemSetUpTime = 1s;
constexpr Duration maxPackStep = 500ms;
constexpr Duration waitAfterError = 2s;

constexpr double efficiency = 0.92;
// The manual shows only the time-out's code, under the words "Emergency stop". The others are made up.
constexpr quint32 emergencyErrorCode = 0x02000000;
constexpr quint32 protectionErrorCode = 0x00000001;
constexpr quint32 overheatErrorCode = 0x00000002;

} // namespace

PbwSimulator::PbwSimulator(const SimulatorContext &context, int baseId, const Simulation &simulation)
    : m_scheduler(context.scheduler), m_port(*context.can), m_baseId(baseId),
      m_settings(simulation.seriesLicence, !simulation.pack),
      m_output(m_settings, context.bench, simulation, context.running), m_onCan(context.running),
      m_state(context.running ? State::Running : State::Stopped),

      m_timer(m_scheduler, [this] { step(); }), m_reports(m_scheduler, [this] { report(); })
{
    m_port.listen([this](const CanFrame &frame, Time time) { onFrame(frame, time); });
    m_timer.startEvery(SimulatedOutput::stepPeriod);
}

void PbwSimulator::onFrame(const CanFrame &frame, Time time)
{
    const std::optional<Message> command = fromFrame(frame, m_baseId);
    if (!command || time - m_lastHeard < receiveInterval)
        return;
    m_lastHeard = time;
    const bool isSlave = m_settings[Id::SetSystem][0] == 2;
    const bool heard =
        m_timedOut ? command->id == Id::ResetError : m_onCan || command->id == Id::SelectInterface;
    const Setting *setting = settingOf(command->id);
    if (isSlave || !heard ||
        (setting && (setting->reply == command->id || (setting->when == Setting::Stopped && isRunning()))))
        return;
    const bool fits = command->data.size() == lengthOf(command->id);
    if (setting && fits)
        obeySetting(*setting, setting->decode(*command));
    else if (setting)
        send(Refusal{static_cast<quint16>(frame.id), Refusal::WrongLength}.message());
    else if (fits)
        obey(*command);
}

void PbwSimulator::obey(const Message &command)
{
    const quint8 first = byteAt(command.data, 0);
    if (command.id == Id::SelectInterface && static_cast<Interface>(first) == Interface::Can) {
        m_onCan = true;
    } else if (command.id == Id::SelectInterface && static_cast<Interface>(first) == Interface::Panel) {
        m_onCan = false;
        stop();
    } else if (command.id == Id::EmergencyStop && hasBit(first, 0)) {
        m_errorCode = emergencyErrorCode;
        leaveRunning(State::Fault);
    } else if (command.id == Id::ResetError && hasBit(first, 0) && m_state == State::Fault &&
               !m_output.isOverheated()) {
        m_state = State::Stopped;
        m_timedOut = false;
        m_errorCode = 0;
        m_waitUntil = m_scheduler.now() + waitAfterError;
        send(byteMessage(Id::ResetErrorDone, 1));
    } else if (command.id == Id::Run && hasBit(first, 0)) {
        start();
    } else if (command.id == Id::Run) {
        stop();
    } else if (command.id == Id::Request) {
        answer(bigEndianAt<quint16>(command.data, 0));
    } else if (command.id == Id::General) {
        obeyGeneral(command);
    }
}

void PbwSimulator::start()
{
    if (m_state == State::Fault || m_scheduler.now() < m_waitUntil)
        return;
    // A master checks its slaves' licences only when it is told to run (6-2-10).
    if (m_settings.isSeriesMaster() && m_settings.seriesLicence() != SeriesLicence::All) {
        send(
            Refusal{static_cast<quint16>(toFrame({Id::Run, {}}, m_baseId).id), Refusal::NoLicence}.message());
        return;
    }
    m_state = State::Running;
    m_bleedsUntil.reset();
}

// With the bleeder on, the unit goes to "stopped" only at the bleeder's threshold or time-out (6-2-38).
void PbwSimulator::stop()
{
    if (!isRunning() || m_bleedsUntil)
        return;
    const Values &bleeder = m_settings[Id::SetBleeder];
    if (bleeder[0] != 0 && m_output.volts() > bleeder[1])
        m_bleedsUntil = m_scheduler.now() + fromSeconds(bleeder[2]);
    else
        leaveRunning(State::Stopped);
}

void PbwSimulator::obeySetting(const Setting &setting, const Values &values)
{
    if (setting.command == Id::SetHold && !isRunning())
        return;
    if (setting.when == Setting::AlwaysOrHeld && m_settings[Id::SetHold][0] != 0) {
        m_held[setting.command] = values;
        return;
    }
    const Values systemBefore = m_settings[Id::SetSystem];
    for (const Message &reply : m_settings.change(setting, values, m_baseId, isReady()))
        send(reply);

    if (m_settings[Id::SetSystem] != systemBefore)
        m_readyAt = m_scheduler.now() + systemSetUpTime;
    if (setting.command == Id::SetReporting)
        m_reports.startEvery(fromSeconds(m_settings[Id::SetReporting][1] / 1000));
    if (setting.command == Id::SetHold && values[0] == 0) {
        for (const auto &[command, held] : std::exchange(m_held, {}))
            obeySetting(*settingOf(command), held);
    }
}

void PbwSimulator::obeyGeneral(const Message &command)
{
    const quint8 function = byteAt(command.data, 0);
    const quint8 parameter = byteAt(command.data, 1);
    if (function == KeepAlive)
        send({Id::GeneralReply, command.data});
    else if (function == ConsoleLock && parameter <= 1)
        send({Id::GeneralReply, general(ConsoleLock, parameter).data});
    else
        send({Id::GeneralReply, (command.data.left(1) + "error\r").leftJustified(8, '\0')});
}

void PbwSimulator::answer(quint16 topics)
{
    sendIdentity(topics);
    for (const Setting &setting : settings()) {
        if ((topics & setting.topic) != 0)
            send(m_settings.report(setting));
    }
    if ((topics & ContactInput) != 0)
        send(byteMessage(Id::ContactInput, 0));
    if ((topics & Measurements) != 0)
        sendMeasurements();
    if ((topics & UnitStatus) != 0) {
        sendError();
        sendStatus();
    }
}

void PbwSimulator::sendIdentity(quint16 topics)
{
    if ((topics & Versions) != 0) {
        send({Id::Product, QByteArray::fromHex("00000102")});
        send({Id::SerialNumber, bigEndian<quint32>(21000000 + m_baseId)});
        send({Id::ControllerVersion, bigEndian<quint16, quint16>(5, 1014)});
        send({Id::ControlVersion, bigEndian<quint16, quint16>(2, 2000)});
    }
    if ((topics & Licences) != 0)
        send({Id::Options,
              QByteArray::fromHex(m_settings.seriesLicence() == SeriesLicence::None ? "0003" : "000B")});
    if ((topics & LanSettings) != 0) {
        send({Id::Network, QByteArray::fromHex("C000020A FFFFFF00")});
        send({Id::Gateway, QByteArray::fromHex("C0000201")});
    }
}

void PbwSimulator::sendMeasurements()
{
    const double noiseScale = isRunning() ? 1 : 0;
    const double volts = m_output.volts() + m_noise(0.01 * noiseScale);
    const double amps = m_output.amps() + m_noise(0.02 * noiseScale);
    send(floatMessage(Id::MeasuredVoltageCurrent, {roundTo(volts, 2), roundTo(amps, 2)}));
    send(floatMessage(Id::MeasuredPower, {roundTo(volts * amps, 0)}));
}

void PbwSimulator::sendStatus()
{
    const auto wait =
        std::chrono::ceil<std::chrono::seconds>(std::max(m_waitUntil - m_scheduler.now(), Duration()));
    send({Id::Status,
          bigEndian<quint8, quint8, quint16, quint8, quint8, quint16>(
              m_output.limitFlags(), static_cast<quint8>(m_state), wait.count(), isReady() ? 2 : 1, 0, 0)});
}

void PbwSimulator::sendError()
{
    send({Id::Error,
          bigEndian<quint8, quint8, quint8, quint32, quint8>(1, 1, bitIf(m_timedOut, 1), m_errorCode, 0)});
}

void PbwSimulator::report()
{
    if (!m_onCan || m_settings[Id::SetReporting][0] == 0)
        return;
    sendMeasurements();
    sendStatus();
    if (m_state == State::Fault)
        sendError();
    const double watts = m_output.volts() * m_output.amps();
    send(floatMessage(Id::AcPower, {roundTo(watts > 0 ? watts / efficiency : watts * efficiency, 0), 0}));
}

void PbwSimulator::send(const Message &message)
{
    m_port.send(toFrame(message, m_baseId));
}

void PbwSimulator::leaveRunning(State next)
{
    m_state = next;
    m_bleedsUntil.reset();
    m_held.clear();
    m_settings.dropHold();
}

void PbwSimulator::step()
{
    const Values &timeout = m_settings[Id::SetTimeout];
    if (m_onCan && timeout[0] != 0 && m_scheduler.now() - m_lastHeard > fromSeconds(timeout[1] / 1000)) {
        leaveRunning(State::Fault);
        m_timedOut = true;
        m_onCan = false;
        m_errorCode = timeoutErrorCode;
        sendError();
    }
    // A busy computer drops some steps, and the charge must still agree with the readings.
    m_output.chargePack(
        std::min(m_scheduler.now() - std::exchange(m_lastStep, m_scheduler.now()), maxPackStep));
    using Activity = SimulatedOutput::Activity;
    const Activity whileRunning = m_bleedsUntil ? Activity::Bleeding : Activity::Regulating;
    m_output.step(isRunning() ? whileRunning : Activity::Idle);
    if (m_bleedsUntil &&
        (m_output.volts() <= m_settings[Id::SetBleeder][1] || m_scheduler.now() >= *m_bleedsUntil))
        leaveRunning(State::Stopped);
    if (isRunning())
        protect();
}

void PbwSimulator::protect()
{
    const Range amps = m_settings.bounds(Id::SetCurrentProtection);
    const bool tripped = m_output.volts() > m_settings.bounds(Id::SetVoltageProtection).max + 1 ||
                         !Range{1.5 * amps.min - 1, 1.5 * amps.max + 1}.contains(m_output.amps());
    if (!tripped && !m_output.isOverheated())
        return;
    m_errorCode = tripped ? protectionErrorCode : overheatErrorCode;
    leaveRunning(State::Fault);
}

} // namespace rigdeck::pbw
