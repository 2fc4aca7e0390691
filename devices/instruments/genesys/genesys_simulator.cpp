#include "devices/instruments/genesys/genesys_simulator.h"

#include "devices/instruments/genesys/genesys_simulated_supply.h"
#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"

namespace rigdeck::genesys {
namespace {

constexpr Duration stepPeriod = 20ms;
constexpr int maxRegistersRead = 125;

// Simulates the Modbus option in a chain's first supply, which passes commands on to whichever supply is
// selected. The simulated Modbus line owns it, on the main thread.
class Chain : public ModbusUnit
{
public:
    explicit Chain(Scheduler &scheduler)
        : m_timer(scheduler, [this] {
              for (SimulatedSupply &supply : m_supplies)
                  supply.advance(toSeconds(stepPeriod));
          })
    {
        m_timer.startEvery(stepPeriod);
    }

    void add(const SimulatedSupply &supply) { m_supplies.push_back(supply); }

    std::optional<QModbusResponse> respond(const QModbusRequest &request) override
    {
        if (!m_supplies.front().isReachable())
            return std::nullopt;
        const QByteArray data = request.data();
        const auto address = bigEndianAt<quint16>(data, 0);
        const auto operand = bigEndianAt<quint16>(data, 2);
        Registers values = {operand};
        switch (request.functionCode()) {
        case QModbusPdu::ReadHoldingRegisters:
            if (data.size() != 4 || operand == 0 || operand > maxRegistersRead)
                return exceptionReply(request, QModbusPdu::IllegalDataValue);
            return read(request, address, operand);
        case QModbusPdu::WriteMultipleRegisters:
            if (operand == 0 || data.size() != 5 + 2 * operand)
                return exceptionReply(request, QModbusPdu::IllegalDataValue);
            values.clear();
            for (qsizetype offset = 5; offset < data.size(); offset += 2)
                values.push_back(bigEndianAt<quint16>(data, offset));
            [[fallthrough]];
        case QModbusPdu::WriteSingleRegister:
            return write(address, values) ? echoReply(request)
                                          : exceptionReply(request, QModbusPdu::IllegalDataAddress);
        default:
            return exceptionReply(request, QModbusPdu::IllegalFunction);
        }
    }

    // The delays are the manual's response times (2.3).
    Duration replyDelay(const QModbusRequest &request) const override
    {
        constexpr std::array slow = {NextError, EventStatus, InstalledOption, HoursOn, Temperature};
        const int address = bigEndianAt<quint16>(request.data(), 0);
        if (std::ranges::count(slow, address) > 0)
            return 74ms;
        return address == Identity ? 56ms : 12ms;
    }

private:
    QModbusResponse read(const QModbusRequest &request, quint16 address, quint16 count)
    {
        SimulatedSupply &supply = m_supplies[m_selected];
        std::optional<Registers> registers = address == SelectUnit
                                                 ? Registers{static_cast<quint16>(supply.address())}
                                                 : supply.read(address, count);
        if (!registers || count > registers->size())
            return exceptionReply(request, QModbusPdu::IllegalDataAddress);
        registers->resize(count);
        return registersReply(request, *registers);
    }

    bool write(quint16 address, const Registers &values)
    {
        static const std::map<quint16, quint16> globals = {
            {GlobalRecall, Recall},           {GlobalReset, Reset},   {GlobalSave, Save},
            {GlobalCurrent, CurrentSetpoint}, {GlobalOutput, Output}, {GlobalVoltage, VoltageSetpoint}};
        if (address == SelectUnit) {
            const auto found = std::ranges::find(m_supplies, values[0], &SimulatedSupply::address);
            if (found != m_supplies.end() && found->isReachable())
                m_selected = found - m_supplies.begin();
        } else if (globals.contains(address)) {
            for (SimulatedSupply &supply : m_supplies)
                supply.write(globals.at(address), values);
        } else if (address != Couple) {
            return m_supplies[m_selected].write(address, values);
        }
        return true;
    }

    std::vector<SimulatedSupply> m_supplies;
    std::size_t m_selected = 0;
    Timer m_timer;
};

} // namespace

std::unique_ptr<Simulator> createGenesysSimulator(const SimulatorContext &context, const Options &options)
{
    auto chain = std::dynamic_pointer_cast<Chain>(context.modbus->unitAt(options.unit));
    if (!chain) {
        chain = std::make_shared<Chain>(context.scheduler);
        context.modbus->attach(options.unit, chain);
    }
    chain->add(SimulatedSupply(options, context.running));
    return std::make_unique<Simulator>(); // the line owns the chain
}

} // namespace rigdeck::genesys
