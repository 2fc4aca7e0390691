#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"
#include "tests/explorer/judge.h"
#include "tests/explorer/wire.h"

// This file has the stand-ins for instruments that a DBC file or a register map describes.
namespace rigdeck::explorer {
namespace {

constexpr int contactorCount = 16;
constexpr int heaterZones = 8;

// A bank of contactors, each with a message of its own. Users close the first or the last.
class ContactorStandIn : public StandIn
{
public:
    ContactorStandIn(const Context &context, Wire &wire)
        : StandIn(context, wire), m_reportsState(context.dice.percent(60)), m_tick(m_clock, [this] {
              this->wire.sendToHost(*this,
                                    {0x600, false,
                                     bigEndian<quint8, quint8, quint8, quint8>(
                                         isOn(), temperature, isSpareSensorOpen ? 255 : 25, measured())});
          })
    {
        const int count = context.dice.percent(30) ? contactorCount : 1;
        QJsonObject send;
        for (int number = 0; number < count; ++number)
            send[QString("K%1").arg(number, 2, 10, QChar('0'))] =
                QJsonObject{{"stop", QJsonObject{{"Close", 0}}}};
        entry = {
            {"model", "dbc"}, {"file", "contactors.dbc"}, {"messages", QJsonArray{"State"}}, {"send", send}};
        if (m_reportsState)
            entry["stopped_when"] = QJsonObject{{"State.Closed", 0}};
        const QString last = send.keys().back();
        repertoire = {.switchOns = {QString("%1.Close=1,%1.send=1").arg(last), "K00.Close=1,K00.cyclic=1"},
                      .switchOff = "K00.cyclic=0",
                      .measured = "State.Current",
                      .sensor = "State.Temperature",
                      .isStreamed = true};
        m_tick.startEvery(100ms);
    }

    bool isOn() const override { return m_closed != 0; }
    bool cannotConfirmStop() const override { return !m_reportsState; }
    double level() const override { return 20; }
    void losePower() override { m_closed = 0; }

    std::vector<Disturbance> disturbances() override
    {
        return {{"closes by itself", [this] { m_closed |= 1; }},
                {"has its spare sensor break", [this] { isSpareSensorOpen = true; }}};
    }

    void receive(const CanFrame &frame) override
    {
        if (frame.extended || frame.id < 0x610 || frame.id >= 0x610 + contactorCount)
            return;
        const quint32 bit = 1 << (frame.id - 0x610);
        if (frame.data[0] != 0 && !isOn())
            m_judge.onEnergised(*this);
        m_closed = frame.data[0] != 0 ? m_closed | bit : m_closed & ~bit;
    }

private:
    bool m_reportsState;
    quint32 m_closed = 0;
    Timer m_tick;
};

// A heater on Modbus. Holding registers 0 and 1 are its temperature and power, 2 is its setpoint, and 3 to 10
// switch its zones. Registers 20 and 30 hold their own addresses, so a reply that goes astray shows.
class HeaterStandIn : public StandIn
{
public:
    HeaterStandIn(const Context &context, Wire &wire, int address) : StandIn(context, wire)
    {
        const QString file = context.dice.among(std::array{"heater.csv", "zones.csv", "coil.csv"});
        m_registers[2] = context.dice.percent(20) ? 90 : 30;
        m_registers[3] = context.dice.percent(20);
        entry = {{"model", "register-map"}, {"file", file}, {"address", unit = address}, {"period_ms", 300}};
        repertoire = {{"setpoint=30,zone0=1", "zone0=1"},
                      "zone0=0",
                      {"setpoint=50", "setpoint=90"},
                      "setpoint",
                      60,
                      "power",
                      "temperature"};
    }

    bool isOn() const override { return m_registers[3] != 0; }
    bool hidesState() const override { return entry["file"] == "coil.csv"; }
    double level() const override { return m_registers[2]; }
    void losePower() override { m_registers[3] = 0; }

    std::vector<Disturbance> disturbances() override
    {
        return {{"is set to 90 at its panel", [this] { m_registers[2] = 90; }},
                {"is switched off at its panel", [this] { m_registers[3] = 0; }},
                {"is given another address", [this] { unit += unit < 100 ? 100 : 0; }}};
    }

    std::optional<QModbusResponse> respond(const QModbusRequest &request) override
    {
        const auto address = bigEndianAt<quint16>(request.data(), 0);
        const auto operand = bigEndianAt<quint16>(request.data(), 2);
        m_registers[0] = static_cast<quint16>(temperature);
        m_registers[1] = static_cast<quint16>(measured());
        if (request.functionCode() == QModbusPdu::ReadHoldingRegisters) {
            if (operand == 0)
                return exceptionReply(request, QModbusPdu::IllegalDataValue);
            if (address >= m_registers.size())
                return registersReply(request, {address});
            return registersReply(request,
                                  {m_registers.begin() + address, m_registers.begin() + address + operand});
        }
        if (request.functionCode() != QModbusPdu::WriteSingleRegister)
            return exceptionReply(request, QModbusPdu::IllegalFunction);
        const bool isOffOrSetpoint = address == 2 || (address == 3 && operand == 0);
        if (isOffOrSetpoint && faults.contains(InjectedFault::SlowWrite)) {
            m_clock.later(150ms, [this, address, operand] { m_registers[address] = operand; });
            return exceptionReply(request, QModbusPdu::Acknowledge);
        }
        if (address == 3 && operand != 0 && !isOn())
            m_judge.onEnergised(*this);
        m_registers[address] = operand;
        return echoReply(request);
    }

private:
    Registers m_registers = Registers(3 + heaterZones);
};

QByteArray contactorFile()
{
    QByteArray text = "BO_ 1536 State: 4 Bank\n"
                      " SG_ Closed : 0|8@1+ (1,0) [0|1] \"\" Host\n"
                      " SG_ Temperature : 8|8@1+ (1,0) [0|250] \"C\" Host\n"
                      " SG_ Spare : 16|8@1+ (1,0) [0|250] \"C\" Host\n"
                      " SG_ Current : 24|8@1+ (1,0) [0|250] \"A\" Host\n";
    for (int number = 0; number < contactorCount; ++number)
        text += QString::asprintf("BO_ %d K%02d: 1 Host\n SG_ Close : 0|1@1+ (1,0) [0|1] \"\" Bank\n",
                                  0x610 + number, number)
                    .toUtf8();
    return text + "BA_ \"GenMsgCycleTime\" BO_ 1536 100;\nVAL_ 1536 Spare 255 \"Open\" ;\n";
}

QByteArray heaterFile(int zones, const char *access)
{
    QByteArray text =
        "name,wire address,table,type,access,stop value\n"
        "temperature,0,holding,uint16,r,\npower,1,holding,uint16,r,\nsetpoint,2,holding,uint16,rw,\n";
    for (int zone = 0; zone < zones; ++zone)
        text += QString::asprintf("zone%d,%d,holding,uint16,%s,0\n", zone, 3 + zone, access).toUtf8();
    return text;
}

} // namespace

void addContactor(const StandIn::Context &context, Wire &can, StandIns &all)
{
    if (std::ranges::none_of(all, [](const auto &each) { return each->entry["model"] == "dbc"; }))
        all.push_back(std::make_unique<ContactorStandIn>(context, can));
}

void addHeater(const StandIn::Context &context, Wire &modbus, StandIns &all)
{
    all.push_back(std::make_unique<HeaterStandIn>(context, modbus, 1 + all.size()));
}

SideFiles descriptionFiles()
{
    SideFiles files("/explorer");
    files.pretend("contactors.dbc", contactorFile());
    files.pretend("heater.csv",
                  heaterFile(1, "rw") + "mark20,20,holding,uint16,r,\nmark30,30,holding,uint16,r,\n");
    files.pretend("zones.csv", heaterFile(heaterZones, "rw"));
    files.pretend("coil.csv", heaterFile(1, "w"));
    return files;
}

} // namespace rigdeck::explorer
