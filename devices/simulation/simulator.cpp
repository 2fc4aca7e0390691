#include "devices/simulation/simulator.h"

namespace rigdeck {

std::shared_ptr<ModbusUnit> ModbusLine::unitAt(int address) const
{
    const auto found = m_units.find(address);
    return found == m_units.end() ? nullptr : found->second;
}

std::optional<ModbusLine::Reply> ModbusLine::ask(int address, const QModbusRequest &request)
{
    if (address == 0) {
        for (const auto &[unitAddress, unit] : m_units)
            unit->respond(request);
        return std::nullopt;
    }
    const std::shared_ptr<ModbusUnit> unit = unitAt(address);
    const std::optional<QModbusResponse> response = unit ? unit->respond(request) : std::nullopt;
    if (!response)
        return std::nullopt;
    return Reply{*response, unit->replyDelay(request)};
}

} // namespace rigdeck
