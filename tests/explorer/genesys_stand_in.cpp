#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"
#include "tests/explorer/judge.h"

namespace rigdeck::explorer {
namespace {

constexpr double countsPerVolt = 536.2; // of a 100 V supply

quint16 voltCounts(double volts)
{
    return static_cast<quint16>(std::lround(volts * countsPerVolt));
}

class Supply;

// What the supplies behind one Modbus option share.
struct SupplyChain
{
    std::vector<Supply *> supplies; // the first has the Modbus option
    std::size_t selected = 0;
    bool isCoupled = false;
    bool ignoresBadSelection = false; // if false, selecting an unpowered supply gets no reply
};

// One GENESYS+ supply of a chain. The numbers in this class are the registers of its Modbus manual.
class Supply : public StandIn
{
public:
    Supply(const Context &context, Wire &wire, std::shared_ptr<SupplyChain> chain, int address)
        : StandIn(context, wire), m_chain(std::move(chain)), m_address(address),
          m_watchdog(m_clock, [this] { trip(15); })
    {
        Dice &dice = context.dice;
        m_chain->supplies.push_back(this);
        m_registers = {{81, dice.percent(20)},
                       {904, voltCounts(dice.percent(20) ? 90 : 24)},
                       {906, voltCounts(dice.percent(30) ? 50 : 110)},
                       {1022, 60},
                       {920, dice.percent(25)},
                       {396, voltCounts(dice.percent(50) ? 95 : 30)}};
        m_isArmed = m_registers[920] != 0 && dice.percent(70);
        entry = {{"model", "genesys"}};
        repertoire = {{"voltage_setpoint=24,output=1", "output=1", "output=1", "global_output=1", "trigger=1",
                       "initiate=1,trigger=1", "recall=0", "couple=1,output=1"},
                      "output=0",
                      {"voltage_setpoint=40", "voltage_setpoint=90", "global_voltage=49.1", "reset_error=1"},
                      "voltage_setpoint",
                      60,
                      "voltage",
                      "temperature"};
    }

    bool isOn() const override { return at(81) != 0; }
    double setting() const override { return at(904) / countsPerVolt; }
    double level() const override
    {
        return std::max(at(904), m_isRunningTable ? at(396) : at(904)) / countsPerVolt;
    }
    std::optional<Watchdog> watchdog() const override { return Watchdog{at(1021) != 0, at(1022)}; }

    std::vector<Disturbance> disturbances() override
    {
        return {{"has its knob turned to 90 V", [this] { m_registers[904] = voltCounts(90); }},
                {"is switched on at its panel", [this] { m_registers[81] = at(929) == 0; }},
                {"trips its over-voltage protection", [this] { trip(4); }}};
    }

    void losePower() override
    {
        m_registers[81] = m_registers[929] = m_registers[934] = 0;
        m_isArmed = m_isRunningTable = false;
        if (m_chain->supplies.front() == this)
            m_chain->selected = 0;
    }

    void recover() override { m_registers[929] = 0; }

    // This is called on the first supply of the chain, which answers for all of them.
    std::optional<QModbusResponse> respond(const QModbusRequest &request) override
    {
        const auto address = bigEndianAt<quint16>(request.data(), 0);
        const auto operand = bigEndianAt<quint16>(request.data(), 2);
        const bool isRead = request.functionCode() == QModbusPdu::ReadHoldingRegisters;
        if (!isRead && address == 71)
            return select(operand) ? std::optional(echoReply(request)) : std::nullopt;
        Supply &selected = *m_chain->supplies[m_chain->selected];
        if (!isRead && address >= 70 && address <= 77) {
            writeToAll(address, operand);
            return echoReply(request);
        }
        if (!selected.hasPower())
            return std::nullopt;
        if (isRead && operand == 0)
            return exceptionReply(request, QModbusPdu::IllegalDataValue);
        if (isRead)
            return registersReply(request, selected.read(address, operand));
        if (m_chain->isCoupled)
            writeToAll(address, operand);
        else
            selected.write(address, operand);
        return echoReply(request);
    }

    Duration replyDelay(const QModbusRequest &request) const override
    {
        const auto address = bigEndianAt<quint16>(request.data(), 0);
        return address == 935 || address == 1009 ? 74ms : address == 3 ? 56ms : address == 71 ? 14ms : 12ms;
    }

private:
    quint16 at(quint16 address) const { return m_registers.contains(address) ? m_registers.at(address) : 0; }

    bool select(int address)
    {
        const auto found = std::ranges::find(m_chain->supplies, address, &Supply::m_address);
        const bool isThere = found != m_chain->supplies.end() && (*found)->hasPower();
        if (isThere)
            m_chain->selected = found - m_chain->supplies.begin();
        return isThere || m_chain->ignoresBadSelection;
    }

    void writeToAll(quint16 address, quint16 value)
    {
        if (address == 70)
            m_chain->isCoupled = value != 0;
        for (Supply *supply : m_chain->supplies) {
            if (supply->hasPower())
                supply->write(address == 76 ? 81 : address == 77 ? 904 : address, value);
        }
    }

    Registers read(quint16 address, int count)
    {
        feedWatchdog();
        const std::map<quint16, quint16> derived = {{71, m_address},
                                                    {78, voltCounts(measured())},
                                                    {85, isOn() ? 2 : 1},
                                                    {1009, static_cast<quint16>(temperature)}};
        QByteArray bytes = bigEndian(derived.contains(address) ? derived.at(address) : at(address));
        if (address == 3)
            bytes = "TDK-LAMBDA,G100-50-MODBUS,12345-123456,G:02.000";
        else if (address == 935)
            bytes = m_errors.isEmpty() ? "0,\"No error\"" : m_errors.takeFirst();
        bytes = bytes.leftJustified(2 * count, '\0');
        Registers registers;
        for (int index = 0; index < count; ++index)
            registers.push_back(bigEndianAt<quint16>(bytes, 2 * index));
        return registers;
    }

    void write(quint16 address, quint16 value)
    {
        if (address == 81 && value != 0)
            switchOn();
        else if (address == 904 && 1.05 * value > at(906))
            queueError("301,\"PV Above OVP");
        else if (address == 61)
            trigger();
        else if (address == 68 || address == 64)
            m_isArmed = address == 68, m_isRunningTable = false;
        else if (address == 56) // recalls a memory cell that holds 90 V with the output off
            m_registers[904] = voltCounts(90), m_registers[81] = 0;
        else if (address == 87)
            recover();
        else
            store(address, value);
        feedWatchdog();
    }

    void store(quint16 address, quint16 value)
    {
        const quint16 before = std::exchange(m_registers[address], value);
        if (address == 1021 && before != 0 && value == 0)
            m_judge.onWatchdogDisarmed(*this);
        else if (address == 81 && before != 0)
            m_judge.onSwitchedOff(*this, m_chain->isCoupled);
    }

    void switchOn()
    {
        if (at(929) != 0)
            return queueError("307,\"On During Fault");
        if (!isOn())
            m_judge.onEnergised(*this, m_chain->isCoupled);
        m_registers[81] = 1;
    }

    void trigger()
    {
        if (!std::exchange(m_isArmed, false) || at(920) == 0)
            return queueError("-211,\"Trigger Ignored");
        m_isRunningTable = true;
        m_judge.onTableStarted(*this, at(396) / countsPerVolt);
    }

    void queueError(const QByteArray &error)
    {
        if (at(934) != 0 && m_errors.size() < 10)
            m_errors << error + ';' + QByteArray::number(m_address) + '"';
    }

    void feedWatchdog() { at(1021) != 0 ? m_watchdog.startOnce(1s * at(1022)) : m_watchdog.stop(); }

    void trip(int bit)
    {
        m_registers[81] = 0;
        m_registers[929] |= 1 << bit;
    }

    std::shared_ptr<SupplyChain> m_chain;
    int m_address;
    std::map<quint16, quint16> m_registers;
    QByteArrayList m_errors;
    bool m_isArmed = false;
    bool m_isRunningTable = false;
    Timer m_watchdog;
};

} // namespace

void addGenesys(const StandIn::Context &context, Wire &modbus, StandIns &all)
{
    Dice &dice = context.dice;
    const auto chain = std::make_shared<SupplyChain>();
    chain->ignoresBadSelection = dice.percent(50);
    const int count = dice.among(std::array{1, 1, 1, 2, 2, 3, 4});
    const bool hasUnlistedSupply = count > 2 && dice.percent(40);
    const bool declaresWholeChain = count > 1 && !hasUnlistedSupply && dice.percent(30);
    const int unit = 1 + static_cast<int>(all.size());
    for (int address = 0; address < count; ++address) {
        StandIn &supply = *all.emplace_back(std::make_unique<Supply>(context, modbus, chain, address));
        supply.entry["unit"] = supply.unit = unit;
        supply.isListed = !hasUnlistedSupply || address != 0;
        if (count > 1)
            supply.entry["address"] = address;
        if (declaresWholeChain)
            supply.entry["whole_chain"] = true;
    }
}

} // namespace rigdeck::explorer
