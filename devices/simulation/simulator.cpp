#include "devices/simulation/simulator.h"

#include "devices/links/modbus_frame.h"

namespace rigdeck {

QByteArray inverted(QByteArray bytes)
{
    for (char &byte : bytes)
        byte = static_cast<char>(~byte);
    return bytes;
}

QByteArray ModbusLine::Reply::lookalike() const
{
    const QByteArray bytes = bytesOf(pdu);
    return bytes.left(2) + inverted(bytes.mid(2));
}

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
    const InjectedFaults &faults = m_faults[address];
    if (!unit || faults.contains(InjectedFault::Silence))
        return std::nullopt;
    const std::optional<QModbusResponse> response =
        faults.contains(InjectedFault::Exceptions) ? exceptionReply(request, QModbusPdu::ServerDeviceFailure)
                                                   : unit->respond(request);
    if (!response)
        return std::nullopt;
    return Reply{*response,
                 unit->replyDelay(request) + (faults.contains(InjectedFault::Late) ? m_lateness : 0s),
                 faults};
}

} // namespace rigdeck
