#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"
#include "tests/explorer/stand_in.h"
#include "tests/explorer/wire.h"

// This file has the stand-ins for instruments that only measure.
namespace rigdeck::explorer {
namespace {

// A CU-TC16 that sends its first four channels every 200 ms.
class ThermocoupleStandIn : public StandIn
{
public:
    ThermocoupleStandIn(const Context &context, Wire &wire, int baseId)
        : StandIn(context, wire), m_tick(m_clock, [this, baseId] {
              const auto counts = static_cast<qint16>(20 * temperature);
              this->wire.sendToHost(
                  *this, {static_cast<quint32>(baseId), false, littleEndian(counts, counts, counts, counts)});
          })
    {
        entry = {{"model", "cu-tc16"}, {"base_id", baseId}};
        repertoire.sensor = "ch1";
        m_tick.startEvery(200ms);
    }

private:
    Timer m_tick;
};

// An SMLC-110L on which everything reads 1, apart from its model code and its alarms.
class RelayStandIn : public StandIn
{
public:
    RelayStandIn(const Context &context, Wire &wire, int address) : StandIn(context, wire)
    {
        entry = {{"model", "smlc-110l"}, {"address", unit = address}};
    }

    std::optional<QModbusResponse> respond(const QModbusRequest &request) override
    {
        const auto address = bigEndianAt<quint16>(request.data(), 0);
        Registers registers(bigEndianAt<quint16>(request.data(), 2), address == alarmStatus ? 0 : 1);
        if (registers.empty())
            return exceptionReply(request, QModbusPdu::IllegalDataValue);
        if (address == modelCode)
            registers.front() = smlc110l;
        return registersReply(request, registers);
    }

private:
    static constexpr quint16 alarmStatus = 200;
    static constexpr quint16 modelCode = 500;
    static constexpr quint16 smlc110l = 0x0012;
};

} // namespace

void addThermocouples(const StandIn::Context &context, Wire &can, StandIns &all)
{
    const auto earlier = static_cast<int>(std::ranges::count(all, QString("cu-tc16"), &StandIn::model));
    all.push_back(std::make_unique<ThermocoupleStandIn>(context, can, 110 + 10 * earlier));
}

void addRelay(const StandIn::Context &context, Wire &modbus, StandIns &all)
{
    all.push_back(std::make_unique<RelayStandIn>(context, modbus, 1 + all.size()));
}

} // namespace rigdeck::explorer
