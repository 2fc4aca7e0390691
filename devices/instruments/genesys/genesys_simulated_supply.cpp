#include "devices/instruments/genesys/genesys_simulated_supply.h"

#include "devices/model/bytes.h"

namespace rigdeck::genesys {
namespace {

constexpr double loadOhms = 8;
constexpr int factoryAddress = 6;
constexpr const char *outOfRange = "-222,\"Data Out Of Range";

// The default and the allowed range of one register.
struct Stored
{
    quint16 afterReset;
    quint16 lowest = 0;
    quint16 highest = 1;
};

// The registers that simply hold what is written, with the ranges of 9.3.
const std::map<quint16, Stored> &storedRegisters()
{
    static const std::map<quint16, Stored> all = {{EventEnable, {0, 0, 255}},
                                                  {PowerOnClear, {0}},
                                                  {RequestEnable, {0, 0, 255}},
                                                  {Display, {1}},
                                                  {DisplayFlash, {0}},
                                                  {InitiateContinuous, {0}},
                                                  {Output, {0}},
                                                  {EnableInput, {0}},
                                                  {EnablePolarity, {1}},
                                                  {Interlock, {0}},
                                                  {AutoStart, {0}},
                                                  {Foldback, {0, 0, 2}},
                                                  {FoldbackDelay, {10, 1, 255}},
                                                  {Relay1, {0}},
                                                  {Relay2, {0}},
                                                  {TriggerOutput, {0, 0, 2}},
                                                  {SequenceCount, {1, 0, 9999}},
                                                  {SequenceLoad, {1, 1, 4}},
                                                  {SequenceStep, {1}},
                                                  {LastPoint, {0, 0, 100}},
                                                  {VoltageSetpoint, {0, 0, highestSetpoint}},
                                                  {CurrentSetpoint, {0, 0, highestSetpoint}},
                                                  {OverVoltage, {58982, 0, highestOverVoltage}},
                                                  {UnderVoltageDelay, {10, 1, 255}},
                                                  {UnderVoltageState, {0}},
                                                  {UnderVoltage, {0, 0, highestUnderVoltage}},
                                                  {ConstantPower, {0}},
                                                  {PowerSetpoint, {ratedCounts, 1, ratedCounts}},
                                                  {VoltageSequence, {0, 0, 2}},
                                                  {VoltageSource, {0, 0, 2}},
                                                  {CurrentSequence, {0, 0, 2}},
                                                  {CurrentSource, {0, 0, 2}},
                                                  {ExternalCurrentLimit, {0}},
                                                  {OperationEnable, {0, 0, 65535}},
                                                  {QuestionableEnable, {0, 0, 65535}},
                                                  {Address, {factoryAddress, 0, 31}},
                                                  {Interface, {4, 0, 4}},
                                                  {Preload, {1}},
                                                  {PsOkDelay, {1, 0, 10'000}},
                                                  {AnalogRange, {0}},
                                                  {Resistance, {1, 1, 1000}},
                                                  {ResistanceState, {0}},
                                                  {Remote, {0, 0, 2}},
                                                  {Sense, {0}},
                                                  {SlewControl, {0, 0, 2}},
                                                  {TriggerDelay, {0, 0, 10'000}},
                                                  {TriggerSource, {0}},
                                                  {WatchdogState, {0}},
                                                  {WatchdogTime, {60, 1, 3600}}};
    return all;
}

Registers registersOf(const QString &text, qsizetype length, char padding)
{
    const QByteArray bytes = text.toLatin1().leftJustified(2 * length, padding, true);
    Registers registers;
    for (qsizetype i = 0; i < length; ++i)
        registers.push_back(bigEndianAt<quint16>(bytes, 2 * i));
    return registers;
}

} // namespace

SimulatedSupply::SimulatedSupply(const Options &options, bool running)
    : m_ratings{options.ratedVolts.value_or(100), options.ratedAmps.value_or(50)}
{
    m_ratings.watts = options.ratedWatts.value_or(m_ratings.volts * m_ratings.amps);
    reset();
    m_settings[Address] = options.chainAddress.value_or(factoryAddress);
    m_settings[VoltageSetpoint] = countsOf(0.24, 1);
    m_settings[CurrentSetpoint] = countsOf(0.2, 1);
    m_settings[Output] = running;
    m_events[EventStatus] = 0x80; // power on
    regulate(1);
}

std::optional<Registers> SimulatedSupply::read(quint16 address, int count)
{
    m_silentSeconds = 0;
    if (m_sequencer.staged(address) && m_sequencer.staged(address + count - 1))
        return Registers(m_sequencer.staged(address), m_sequencer.staged(address) + count);
    if (m_slews.contains(address))
        return m_slews[address];
    if (address == Remote && m_settings[Remote] == 2) // reading ends a lockout (4.1)
        return Registers{std::exchange(m_settings[Remote], 1)};
    if (m_settings.contains(address))
        return Registers{m_settings[address]};

    const double volts = m_volts * (1 + m_noise(1e-4));
    const double amps = m_volts / loadOhms * (1 + m_noise(6e-4));
    const std::map<quint16, Registers> measured = {{MeasuredVoltage, {countsOf(volts, m_ratings.volts)}},
                                                   {MeasuredCurrent, {countsOf(amps, m_ratings.amps)}},
                                                   {MeasuredPower, {countsOf(volts * amps, m_ratings.watts)}},
                                                   {OutputMode, {static_cast<quint16>(m_mode)}},
                                                   {HoursOn, {1234, 0}},
                                                   {HoursPowered, {4464, 1}},
                                                   {Temperature, {27}},
                                                   {InstalledOption, {2}},
                                                   {BaudRate, {4}},
                                                   {PanelLock, {0}},
                                                   {SelfTest, {0}},
                                                   {OperationComplete, {1}}};
    if (measured.contains(address))
        return measured.at(address);
    const std::optional<Registers> status = readStatus(address);
    return status ? status : readText(address);
}

std::optional<Registers> SimulatedSupply::readText(quint16 address)
{
    switch (address) {
    case Identity:
        return registersOf(QString("TDK-LAMBDA,G%1-%2-MODBUS,SIM00-%3,G:02.000")
                               .arg(m_ratings.volts)
                               .arg(m_ratings.amps)
                               .arg(this->address(), 6, 10, QChar('0')),
                           identityLength, '0');
    case NextError:
        return registersOf(m_errors.isEmpty() ? "0,\"No error\"" : m_errors.takeFirst(), errorLength, '\0');
    case FirmwareVersion:
        return registersOf("I:02.000,C:02.000,D:02.000", 30, '0');
    case Date:
        return registersOf("2024/10/20", 7, '0');
    case ParallelSystem:
        return registersOf("SINGLE", 6, '\0');
    default:
        return std::nullopt;
    }
}

std::optional<Registers> SimulatedSupply::readStatus(quint16 address)
{
    switch (address) {
    case Questionable:
        return Registers{faults()};
    case Operation:
        return Registers{operation()};
    case EventStatus:
    case QuestionableEvents:
    case OperationEvents:
        return Registers{std::exchange(m_events[address], 0)};
    case StatusByte: {
        const auto raised = [this](Register events, Register mask) {
            return (m_events[events] & m_settings[mask]) != 0;
        };
        const quint32 summary =
            bitIf(!m_errors.isEmpty(), 2) | bitIf(raised(QuestionableEvents, QuestionableEnable), 3) |
            bitIf(raised(EventStatus, EventEnable), 5) | bitIf(raised(OperationEvents, OperationEnable), 7);
        return Registers{
            static_cast<quint16>(summary | bitIf((summary & m_settings[RequestEnable]) != 0, 6))};
    }
    default:
        return std::nullopt;
    }
}

bool SimulatedSupply::write(quint16 address, const Registers &values)
{
    m_silentSeconds = 0;
    const quint16 operationBefore = operation();
    m_settings[Remote] = std::max<quint16>(m_settings[Remote], 1);
    if (m_sequencer.staged(address) && m_sequencer.staged(address + values.size() - 1))
        std::ranges::copy(values, m_sequencer.staged(address));
    else if (m_slews.contains(address) && values.size() == 2 &&
             Range{0.0001, 999.99}.contains(floatAt(values, 0)))
        m_slews[address] = values;
    else if (m_slews.contains(address))
        queueError(outOfRange);
    else if (values.size() == 1 && m_settings.contains(address))
        change(address, values[0]);
    else if (values.size() != 1 || !(act(address, values[0]) || actOnSequencer(address, values[0])))
        return false;
    regulate(0);
    m_events[OperationEvents] |= operation() & ~operationBefore;
    return true;
}

bool SimulatedSupply::act(quint16 address, quint16 value)
{
    const bool isCell = value >= 1 && value <= 4;
    if (((address == Save || address == Recall) && !isCell) ||
        (address == FactoryReset && (value < 1 || value > 5))) {
        queueError(outOfRange);
    } else if (address == Save) {
        m_saved[value] = m_settings;
    } else if (address == Recall) {
        Settings recalled = m_saved.contains(value) ? m_saved[value] : m_settings;
        for (const Register kept : {Address, Interface, Remote, WatchdogState, WatchdogTime})
            recalled[kept] = m_settings[kept];
        m_settings = recalled;
        m_settings[Output] = 0;
    } else if (address == FactoryReset) {
        m_settings.clear();
        m_saved.clear();
        reset();
        m_settings[Interface] = std::array<quint16, 5>{3, 0, 1, 2, 4}[value - 1];
    } else if (address == Reset && value != 0) {
        reset();
    } else if (address == ClearStatus && value != 0) {
        m_events.clear();
        m_errors.clear();
    } else if (address == ClearProtection && value != 0) {
        m_latched = 0;
    } else if (address == OperationComplete && value != 0) {
        m_events[EventStatus] |= 1;
    } else if (address == EnableErrors) {
        m_queuesErrors = value != 0;
    } else {
        constexpr std::array idle = {Reset,          ClearStatus, ClearProtection,    OperationComplete,
                                     WaitToContinue, DisplayTest, AcknowledgeParallel};
        return std::ranges::count(idle, address) > 0;
    }
    return true;
}

bool SimulatedSupply::actOnSequencer(quint16 address, quint16 value)
{
    constexpr std::array commands = {Initiate, Abort, BusTrigger, ImmediateTrigger, SequenceStore};
    if (!SimulatedSequencer::isUpload(address) && std::ranges::count(commands, address) == 0)
        return false;
    if (address == SequenceStore && value >= 1 && value <= 4)
        m_sequencer.store(value);
    else if (value == 0 && address != SequenceStore)
        return true;
    else if (address == Initiate)
        m_sequencer.arm();
    else if (address == Abort)
        m_sequencer.abort();
    else if (address == BusTrigger || address == ImmediateTrigger)
        trigger(address == BusTrigger);
    else if (address == SequenceStore || !m_sequencer.upload(address, m_settings[LastPoint] + 1))
        queueError(outOfRange);
    return true;
}

void SimulatedSupply::change(quint16 address, quint16 value)
{
    const quint16 wanted = storedRegisters().at(address).highest == 1 ? value != 0 : value;
    if (const QString error = objection(address, wanted); !error.isEmpty()) {
        queueError(error);
        return;
    }
    if (address == SequenceLoad) {
        const int points = m_sequencer.load(value);
        if (points == 0) {
            queueError("-286,\"Data Load Empty");
            return;
        }
        m_settings[LastPoint] = points - 1;
    }
    m_settings[address] = wanted;
    if (address == InitiateContinuous && wanted != 0)
        m_sequencer.arm();
}

QString SimulatedSupply::objection(quint16 address, quint16 value)
{
    const auto clears = [](double lower, double upper) { return 1.05 * lower <= upper; };
    if (value < storedRegisters().at(address).lowest || value > storedRegisters().at(address).highest)
        return outOfRange;
    if (address == VoltageSetpoint && !clears(value, m_settings[OverVoltage]))
        return "301,\"PV Above OVP";
    if (address == VoltageSetpoint && !clears(m_settings[UnderVoltage], value))
        return "302,\"PV Below UVL";
    if (address == OverVoltage && !clears(m_settings[VoltageSetpoint], value))
        return "304,\"OVP Below PV";
    if (address == UnderVoltage && !clears(value, m_settings[VoltageSetpoint]))
        return "306,\"UVL Above PV";
    if (address == Output && value != 0 && faults() != 0)
        return "307,\"On During Fault";

    // Registers with the same number belong to one function, and only one function can be on.
    static const std::map<quint16, int> functions = {
        {ConstantPower, 0}, {ResistanceState, 1}, {VoltageSequence, 2}, {CurrentSequence, 3},
        {VoltageSource, 4}, {CurrentSource, 4},   {SlewControl, 5}};
    const auto clashes = [&](const auto &other) {
        return other.second != functions.at(address) && m_settings[other.first] != 0;
    };
    return value != 0 && functions.contains(address) && std::ranges::any_of(functions, clashes)
               ? "-221,\"Settings Conflict"
               : "";
}

void SimulatedSupply::trigger(bool delayed)
{
    const bool ofVoltage = m_settings[VoltageSequence] != 0;
    const quint16 kind = m_settings[ofVoltage ? VoltageSequence : CurrentSequence];
    SimulatedSequencer::Run run{ofVoltage ? ListVoltage : ListCurrent,
                                ListDwell,
                                kind == 2,
                                m_settings[SequenceStep] == 0,
                                m_settings[InitiateContinuous] != 0,
                                m_settings[SequenceCount]};
    if (run.ramps) {
        run.levels = ofVoltage ? WaveVoltage : WaveCurrent;
        run.times = WaveTime;
    }
    const bool heard = kind != 0 && (!delayed || m_settings[TriggerSource] == 0);
    if (!heard || !m_sequencer.trigger(run, delayed ? m_settings[TriggerDelay] / 1000.0 : 0,
                                       m_settings[ofVoltage ? VoltageSetpoint : CurrentSetpoint]))
        queueError("-211,\"Trigger Ignored");
}

void SimulatedSupply::reset()
{
    for (const auto &[address, stored] : storedRegisters()) {
        if (!m_settings.contains(address) || (address != Address && address != Interface))
            m_settings[address] = stored.afterReset;
    }
    for (const Register slew : {CurrentSlewDown, CurrentSlewUp, VoltageSlewDown, VoltageSlewUp})
        m_slews[slew] = floatRegisters(999.99);
    m_sequencer.abort();
    m_latched = 0;
}

void SimulatedSupply::trip(FaultBit bit)
{
    m_settings[Output] = 0;
    m_latched |= bitIf(true, bit);
    m_events[QuestionableEvents] |= bitIf(true, bit);
}

void SimulatedSupply::queueError(const QString &error)
{
    m_events[EventStatus] |= bitIf(true, error.startsWith('-') ? 4 : 3);
    if (m_queuesErrors && m_errors.size() < errorQueueDepth)
        m_errors << error + ';' + QString::number(address()) + '"';
}

void SimulatedSupply::advance(double seconds)
{
    if (const std::optional<quint16> counts = m_sequencer.advance(seconds))
        m_settings[m_settings[VoltageSequence] != 0 ? VoltageSetpoint : CurrentSetpoint] = *counts;
    regulate(seconds);
    protect(seconds);
}

void SimulatedSupply::regulate(double seconds)
{
    const double inside = m_settings[ResistanceState] != 0 ? m_settings[Resistance] / 1000.0 : 0;
    std::map<Mode, double> bounds = {
        {Mode::Cv, level(VoltageSetpoint, VoltageSource, m_ratings.volts) * loadOhms / (loadOhms + inside)},
        {Mode::Cc, level(CurrentSetpoint, CurrentSource, m_ratings.amps) * loadOhms}};
    if (m_settings[ConstantPower] != 0)
        bounds[Mode::Cp] = std::sqrt(measuredValue(m_settings[PowerSetpoint], m_ratings.watts) * loadOhms);
    const auto &[mode, volts] =
        *std::ranges::min_element(bounds, {}, [](const auto &entry) { return entry.second; });

    m_mode = m_settings[Output] != 0 ? mode : Mode::Off;
    if (m_mode == Mode::Off || m_settings[SlewControl] == 0) {
        m_volts = m_mode == Mode::Off ? 0 : volts;
        return;
    }
    const bool ofVoltage = m_settings[SlewControl] == 1;
    const auto maximum = [&](Register slew) {
        return floatAt(m_slews[slew], 0) * 1000 * seconds * (ofVoltage ? 1 : loadOhms);
    };
    m_volts += std::clamp(volts - m_volts, -maximum(ofVoltage ? VoltageSlewDown : CurrentSlewDown),
                          maximum(ofVoltage ? VoltageSlewUp : CurrentSlewUp));
}

void SimulatedSupply::protect(double seconds)
{
    const auto lasts = [&](double &elapsed, bool holds, Register delay) {
        elapsed = holds ? elapsed + seconds : 0;
        return elapsed >= m_settings[delay] / 10.0;
    };
    const Mode foldsIn = m_settings[Foldback] == 1 ? Mode::Cc : Mode::Cv;
    const bool low =
        m_mode != Mode::Off && m_volts < measuredValue(m_settings[UnderVoltage], m_ratings.volts);
    if (lasts(m_foldbackSeconds, m_settings[Foldback] != 0 && m_mode == foldsIn, FoldbackDelay))
        trip(FoldedBack);
    if (lasts(m_underVoltageSeconds, m_settings[UnderVoltageState] != 0 && low, UnderVoltageDelay))
        trip(UnderVoltageTripped);
    if (m_volts > measuredValue(m_settings[OverVoltage], m_ratings.volts))
        trip(OverVoltageTripped);
    if (hasBit(faults(), EnableOpen))
        m_settings[Output] = 0;

    m_silentSeconds += seconds;
    if (m_settings[WatchdogState] != 0 && m_silentSeconds > m_settings[WatchdogTime] &&
        !hasBit(m_latched, WatchdogExpired)) {
        trip(WatchdogExpired);
        queueError("342,\"Communication Watchdog Timeout");
    }
}

double SimulatedSupply::level(Register setpoint, Register source, double rating)
{
    return m_settings[source] == 0 ? measuredValue(m_settings[setpoint], rating) : 0;
}

quint16 SimulatedSupply::faults()
{
    return m_latched | bitIf(m_settings[EnableInput] != 0 && m_settings[EnablePolarity] == 0, EnableOpen);
}

quint16 SimulatedSupply::operation()
{
    const auto on = [this](Register setting, int bit) { return bitIf(m_settings[setting] != 0, bit); };
    return bitIf(m_mode == Mode::Cv, 0) | bitIf(m_mode == Mode::Cc, 1) | bitIf(faults() == 0, 2) |
           on(AutoStart, 4) | on(Foldback, 5) | bitIf(m_settings[Remote] == 0, 7) | on(UnderVoltageState, 8) |
           on(Interlock, 9) | on(EnableInput, 10) | bitIf(m_settings[Foldback] == 1, 11) |
           on(VoltageSource, 12) | on(CurrentSource, 13) | on(ConstantPower, 14) |
           bitIf(m_mode == Mode::Cp, 15);
}

} // namespace rigdeck::genesys
