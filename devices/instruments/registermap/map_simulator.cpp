#include "devices/instruments/registermap/map_simulator.h"

#include "devices/inspection/narrator.h"
#include "devices/links/modbus_frame.h"

namespace rigdeck::registermap {
namespace {

// A simulated unit that serves the registers of a map. The ModbusLine owns it, on the main thread of
// "rigdeck simulate".
class MappedUnit : public ModbusUnit
{
public:
    MappedUnit(const Scheduler &scheduler, std::vector<Entry> entries)
        : m_scheduler(scheduler), m_entries(std::move(entries)), m_start(scheduler.now())
    {
        for (std::size_t index = 0; index < m_entries.size(); ++index)
            refresh(index);
    }

    std::optional<QModbusResponse> respond(const QModbusRequest &request) override
    {
        const std::optional<ModbusAccess> access =
            ModbusAccess::of({.time = {}, .kind = Traffic::Kind::Request, .data = bytesOf(request)});
        if (!access)
            return exceptionReply(request, QModbusPdu::IllegalFunction);
        if (access->count < 1 || ModbusStep{request}.replySize() > longestReply)
            return exceptionReply(request, QModbusPdu::IllegalDataValue);
        for (std::size_t index = 0; index < m_entries.size(); ++index) {
            if (m_entries[index].item.role == Role::Channel && access->covers(m_entries[index].address))
                refresh(index);
        }
        Registers values;
        for (int offset = 0; offset < access->count; ++offset) {
            const auto cell =
                m_cells.find({access->address.table, static_cast<quint16>(access->address.wire + offset)});
            if (cell == m_cells.end() || (access->isWrite && !cell->second.isWritable))
                return exceptionReply(request, QModbusPdu::IllegalDataAddress);
            values.push_back(access->isWrite ? cell->second.value = access->values[offset]
                                             : cell->second.value);
        }
        if (access->isWrite)
            return echoReply(request);
        return access->address.holdsBits() ? bitsReply(request, values) : registersReply(request, values);
    }

    Duration replyDelay(const QModbusRequest & /*request*/) const override { return 5ms; }

private:
    static constexpr int longestReply = 252;

    struct Cell
    {
        quint16 value = 0;
        bool isWritable = false;
    };

    static QModbusResponse bitsReply(const QModbusRequest &request, const Registers &bits)
    {
        QByteArray bytes((std::ssize(bits) + 7) / 8, '\0');
        for (qsizetype index = 0; index < std::ssize(bits); ++index)
            bytes[index / 8] = static_cast<char>(bytes[index / 8] | (bits[index] != 0 ? 1 << index % 8 : 0));
        return QModbusResponse(request.functionCode(), static_cast<char>(bytes.size()) + bytes);
    }

    void refresh(std::size_t index)
    {
        const Entry &entry = m_entries[index];
        double value = entry.item.range
                           ? wandering(*entry.item.range, toSeconds(m_scheduler.now() - m_start), index)
                           : 0;
        value = entry.stopValue.value_or(entry.item.isWritable() ? std::round(value) : value);
        Registers registers =
            (entry.item.isText() ? entry.format.encodeText("SIMULATED") : entry.encode(value))
                .value_or(Registers());
        registers.resize(entry.length);
        for (int offset = 0; offset < entry.length; ++offset) {
            Cell &cell = m_cells[{entry.address.table, static_cast<quint16>(entry.address.wire + offset)}];
            cell = {entry.bit ? cell.value : registers[offset], cell.isWritable || entry.item.isWritable()};
        }
    }

    const Scheduler &m_scheduler;
    std::vector<Entry> m_entries;
    Time m_start;
    std::map<RegisterAddress, Cell> m_cells;
};

} // namespace

std::unique_ptr<Simulator> createMapSimulator(const SimulatorContext &context, const Map &map)
{
    context.modbus->attach(map.unit, std::make_shared<MappedUnit>(context.scheduler, map.entries));
    return std::make_unique<Simulator>(); // the line owns the unit
}

} // namespace rigdeck::registermap
