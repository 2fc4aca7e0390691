#include "devices/genesys/genesys_simulator.h"

#include "devices/genesys/genesys_protocol.h"
#include "devices/model/bytes.h"
#include "devices/simulation/modbus_frame.h"

#include <deque>

namespace rigdeck::genesys {
namespace {

constexpr double loadOhms = 8;
constexpr int factoryAddress = 6;

Registers registersOf(const QString &text, qsizetype length, char padding)
{
    const QByteArray bytes = text.toLatin1().leftJustified(2 * length, padding, true);
    Registers registers;
    for (qsizetype i = 0; i < length; ++i)
        registers.push_back(bigEndianAt<quint16>(bytes, 2 * i));
    return registers;
}

class Supply
{
public:
    Supply(Scheduler &scheduler, const Options &options, bool running)
        : m_scheduler(scheduler),
          m_address(options.chainAddress.value_or(factoryAddress)), m_ratings{options.ratedVolts.value_or(
                                                                                  100),
                                                                              options.ratedAmps.value_or(50)},
          m_ratedWatts(options.ratedWatts.value_or(m_ratings.volts * m_ratings.amps))
    {
        m_settings = {{Output, running},
                      {VoltageSetpoint, countsOf(0.24, 1)},
                      {CurrentSetpoint, countsOf(0.2, 1)},
                      {OverVoltage, countsOf(1.1, 1)},
                      {UnderVoltage, 0},
                      {WatchdogState, 0},
                      {WatchdogTime, 60}};
    }

    // Nothing if there is no such command to read.
    std::optional<Registers> read(quint16 address)
    {
        noteAccess();
        const double volts = outputVolts() * (1 + m_noise(1e-4));
        const double amps = outputVolts() / loadOhms * (1 + m_noise(6e-4));
        switch (address) {
        case Identity:
            return registersOf(QString("TDK-LAMBDA,G%1-%2-MODBUS,SIM00-%3,G:02.000")
                                   .arg(m_ratings.volts)
                                   .arg(m_ratings.amps)
                                   .arg(m_address, 6, 10, QChar('0')),
                               identityLength, '0');
        case MeasuredVoltage:
            return Registers{countsOf(volts, m_ratings.volts)};
        case MeasuredCurrent:
            return Registers{countsOf(amps, m_ratings.amps)};
        case MeasuredPower:
            return Registers{countsOf(volts * amps, m_ratedWatts)};
        case OutputMode:
            return Registers{static_cast<quint16>(mode())};
        case Questionable:
            return Registers{m_faults};
        case NextError:
            return registersOf(takeError(), errorLength, '\0');
        case HoursOn:
            return Registers{1234, 0};
        default:
            return m_settings.contains(address) ? std::optional(Registers{m_settings[address]})
                                                : std::nullopt;
        }
    }

    // False if there is no such command to write. A bad value is acknowledged and only queues an error.
    bool write(quint16 address, quint16 value)
    {
        noteAccess();
        if (address == EnableErrors)
            m_queuesErrors = value != 0;
        else if (address == ClearProtection && value != 0)
            m_faults = 0;
        else if (!m_settings.contains(address))
            return address == ClearProtection;
        else if (const QString error = objection(address, value); !error.isEmpty())
            queueError(error);
        else
            m_settings[address] = address == Output || address == WatchdogState ? value != 0 : value;
        return true;
    }

private:
    QString objection(quint16 address, quint16 value)
    {
        static const std::map<quint16, Range> ranges = {{VoltageSetpoint, {0, highestSetpoint}},
                                                        {CurrentSetpoint, {0, highestSetpoint}},
                                                        {OverVoltage, {0, highestOverVoltage}},
                                                        {UnderVoltage, {0, highestUnderVoltage}},
                                                        {WatchdogTime, {1, 3600}}};
        const auto clears = [](double lower, double upper) { return 1.05 * lower <= upper; };
        if (ranges.contains(address) && !ranges.at(address).contains(value))
            return "-222,\"Data Out Of Range";
        if (address == VoltageSetpoint && !clears(value, m_settings[OverVoltage]))
            return "301,\"PV Above OVP";
        if (address == VoltageSetpoint && !clears(m_settings[UnderVoltage], value))
            return "302,\"PV Below UVL";
        if (address == OverVoltage && !clears(m_settings[VoltageSetpoint], value))
            return "304,\"OVP Below PV";
        if (address == UnderVoltage && !clears(value, m_settings[VoltageSetpoint]))
            return "306,\"UVL Above PV";
        if (address == Output && value != 0 && m_faults != 0)
            return "307,\"On During Fault";
        return {};
    }

    // The watchdog is judged when the silence ends, which is the first moment that anybody can tell.
    void noteAccess()
    {
        const Duration silence = m_scheduler.now() - std::exchange(m_lastAccess, m_scheduler.now());
        if (m_settings[WatchdogState] != 0 && silence > std::chrono::seconds(m_settings[WatchdogTime])) {
            m_settings[Output] = 0;
            m_faults |= bitIf(true, WatchdogExpired);
            queueError("342,\"Communication Watchdog Timeout");
        }
    }

    void queueError(const QString &error)
    {
        if (m_queuesErrors && m_errors.size() < errorQueueDepth)
            m_errors << error + ';' + QString::number(m_address) + '"';
    }

    QString takeError() { return m_errors.isEmpty() ? "0,\"No error\"" : m_errors.takeFirst(); }
    double setVolts() { return measuredValue(m_settings[VoltageSetpoint], m_ratings.volts); }
    double limitVolts() { return measuredValue(m_settings[CurrentSetpoint], m_ratings.amps) * loadOhms; }
    double outputVolts() { return m_settings[Output] != 0 ? std::min(setVolts(), limitVolts()) : 0; }

    Mode mode()
    {
        if (m_settings[Output] == 0)
            return Mode::Off;
        return setVolts() <= limitVolts() ? Mode::Cv : Mode::Cc;
    }

    Scheduler &m_scheduler;
    int m_address;
    Ratings m_ratings;
    double m_ratedWatts;
    std::map<quint16, quint16> m_settings;
    quint16 m_faults = 0;
    bool m_queuesErrors = false;
    QStringList m_errors;
    Time m_lastAccess;
    Noise m_noise;
};

// The Modbus option in the first supply, which passes commands on to whichever is selected.
class Chain : public ModbusUnit
{
public:
    void add(int address, const Supply &supply)
    {
        if (m_supplies.empty())
            m_selected = address;
        m_supplies.emplace(address, supply);
    }

    std::optional<QModbusResponse> respond(const QModbusRequest &request) override
    {
        const QByteArray data = request.data();
        const QModbusPdu::FunctionCode function = request.functionCode();
        if (function != QModbusPdu::ReadHoldingRegisters && function != QModbusPdu::WriteSingleRegister)
            return exceptionReply(request, QModbusPdu::IllegalFunction);
        if (data.size() != 4)
            return exceptionReply(request, QModbusPdu::IllegalDataValue);
        const auto address = bigEndianAt<quint16>(data, 0);
        const auto operand = bigEndianAt<quint16>(data, 2);
        if (function == QModbusPdu::WriteSingleRegister)
            return write(address, operand) ? echoReply(request)
                                           : exceptionReply(request, QModbusPdu::IllegalDataAddress);

        std::optional<Registers> registers =
            address == SelectUnit ? Registers{m_selected} : m_supplies.at(m_selected).read(address);
        if (!registers || operand == 0 || operand > registers->size())
            return exceptionReply(request, QModbusPdu::IllegalDataAddress);
        registers->resize(operand);
        return registersReply(request, *registers);
    }

    // 2.3.
    Duration replyDelay(const QModbusRequest &request) const override
    {
        const int address = request.dataSize() >= 2 ? bigEndianAt<quint16>(request.data(), 0) : 0;
        if (address == NextError || address == HoursOn)
            return 74ms;
        return address == Identity ? 56ms : 12ms;
    }

private:
    bool write(quint16 address, quint16 value)
    {
        if (address != SelectUnit)
            return m_supplies.at(m_selected).write(address, value);
        if (m_supplies.contains(value))
            m_selected = value;
        return true;
    }

    std::map<int, Supply> m_supplies;
    quint16 m_selected = 0;
};

} // namespace

std::unique_ptr<Simulator> createGenesysSimulator(const SimulatorContext &context, const Options &options)
{
    auto chain = std::dynamic_pointer_cast<Chain>(context.modbus->unitAt(options.unit));
    if (!chain) {
        chain = std::make_shared<Chain>();
        context.modbus->attach(options.unit, chain);
    }
    chain->add(options.chainAddress.value_or(factoryAddress),
               Supply(context.scheduler, options, context.running));
    return std::make_unique<Simulator>(); // the line owns the chain, and it needs no timer
}

} // namespace rigdeck::genesys
