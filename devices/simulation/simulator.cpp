#include "devices/simulation/simulator.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"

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

std::deque<QByteArray> ModbusLine::Reply::rtuFrames(quint8 unit) const
{
    using enum InjectedFault;
    QByteArray frame = withCrc(bigEndian(unit) + bytesOf(pdu));
    if (faults.contains(Corrupt)) // the last byte before the CRC
        frame.replace(frame.size() - 3, 1, inverted(frame.mid(frame.size() - 3, 1)));
    if (faults.contains(Cut))
        frame.chop(3);
    if (faults.contains(Stray))
        frame.prepend('\0');
    std::deque<QByteArray> frames = {frame};
    if (faults.contains(Foreign))
        frames.push_front(withCrc(bigEndian<quint8>(unit ^ 0x80) + lookalike()));
    if (faults.contains(Duplicate))
        frames.push_back(frame);
    return frames;
}

std::shared_ptr<ModbusUnit> ModbusLine::unitAt(int address) const
{
    const auto found = m_units.find(address);
    return found == m_units.end() ? nullptr : found->second;
}

std::optional<ModbusLine::Reply> ModbusLine::ask(int address, const QModbusRequest &request)
{
    applyDueWrites();
    if (address == 0 && !unitAt(0)) {
        for (const auto &[unitAddress, unit] : m_units)
            unit->respond(request);
        return std::nullopt;
    }
    const std::shared_ptr<ModbusUnit> unit = unitAt(address);
    const InjectedFaults &faults = m_faults[address];
    if (!unit || faults.contains(InjectedFault::Silence))
        return std::nullopt;
    const std::optional<QModbusResponse> response = respond(*unit, address, request);
    if (!response)
        return std::nullopt;
    const Duration lateness = (faults.contains(InjectedFault::Late) ? m_lateness : 0s) +
                              (faults.contains(InjectedFault::Slow) ? 2 * m_lateness : 0s);
    return Reply{*response, unit->replyDelay(request) + lateness, faults};
}

std::optional<QModbusResponse> ModbusLine::respond(ModbusUnit &unit, int address,
                                                   const QModbusRequest &request)
{
    constexpr Duration writeDelay = 150ms;
    const InjectedFaults &faults = m_faults[address];
    if (faults.contains(InjectedFault::Exceptions))
        return exceptionReply(request, QModbusPdu::ServerDeviceFailure);
    if (!faults.contains(InjectedFault::SlowWrite) || ModbusStep{request}.isRead())
        return unit.respond(request);
    m_pendingWrites.push_back({Clock::now() + writeDelay, address, request});
    return echoReply(request);
}

// Only a request can show whether a write has taken effect, so no timer is needed.
void ModbusLine::applyDueWrites()
{
    for (; !m_pendingWrites.empty() && m_pendingWrites.front().due <= Clock::now();
         m_pendingWrites.pop_front()) {
        if (const std::shared_ptr<ModbusUnit> unit = unitAt(m_pendingWrites.front().address))
            unit->respond(m_pendingWrites.front().request);
    }
}

} // namespace rigdeck
