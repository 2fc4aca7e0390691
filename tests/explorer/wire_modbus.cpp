#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"
#include "tests/explorer/wire.h"

// This file has the Modbus side of a Wire, which works on the bytes that Rigdeck's real links write.
namespace rigdeck::explorer {
namespace {

constexpr Duration gatewayTimeout = 1s;

} // namespace

void Wire::writeFromHost(const QByteArray &frame, const std::weak_ptr<void> &connection)
{
    m_clock.later(m_latency, [=, this, sentAt = m_clock.now()] {
        m_sentAt = sentAt;
        if (m_kind == Kind::Serial)
            serveSerial(frame);
        else if (!connection.expired())
            serveTcp(frame, connection);
    });
}

// A late reply reaches whichever program has the port open by then.
void Wire::serveSerial(const QByteArray &frame)
{
    using enum InjectedFault;
    const auto deliver = [this](Duration delay, const QByteArray &bytes) {
        m_clock.later(delay, [this, bytes] { onBytes(bytes); });
    };
    if (m_echoes)
        deliver({}, frame);
    StandIn *standIn = unitAt(byteAt(frame, 0));
    const QModbusRequest request = requestFrom(frame.mid(1).chopped(2));
    const std::optional<QModbusResponse> response = standIn ? answer(*standIn, request) : std::nullopt;
    if (!response)
        return;
    QByteArray reply = withCrc(frame.left(1) + bytesOf(*response));
    const InjectedFaults &faults = standIn->faults;
    if (faults.contains(Corrupt))
        reply[2] = static_cast<char>(reply[2] ^ 0x10);
    reply.chop(faults.contains(Cut) ? 2 : 0);
    if (faults.contains(Stray))
        reply.prepend(frame.left(1));
    if (faults.contains(Foreign))
        reply.prepend(withCrc(inverted(frame.left(1)) + bytesOf(*response)));
    deliver(replyDelayOf(*standIn, request), faults.contains(Duplicate) ? reply + reply : reply);
}

void Wire::serveTcp(const QByteArray &frame, const std::weak_ptr<void> &connection)
{
    using enum InjectedFault;
    StandIn *standIn = unitAt(byteAt(frame, 6));
    const QModbusRequest request = requestFrom(frame.mid(7));
    std::optional<QModbusResponse> response = standIn ? answer(*standIn, request) : std::nullopt;
    const InjectedFaults faults = response ? standIn->faults : InjectedFaults();
    Duration delay = response ? replyDelayOf(*standIn, request) : gatewayTimeout;
    if (m_faults.contains(Gateway) && !m_faults.contains(HalfOpen)) {
        response = response.value_or(exceptionReply(request, QModbusPdu::GatewayTargetDeviceFailedToRespond));
        m_gatewayBusyUntil = std::max(m_gatewayBusyUntil, m_clock.now()) + delay;
        delay = m_gatewayBusyUntil - m_clock.now();
    }
    if (!response)
        return;
    const QByteArray unit = bigEndian<quint8>(byteAt(frame, 6) + (faults.contains(WrongUnit) ? 1 : 0));
    QByteArray reply = withTcpHeader(bigEndianAt<quint16>(frame, 0),
                                     unit + bytesOf(*response) + (faults.contains(Corrupt) ? "??" : ""));
    reply.chop(faults.contains(Cut) ? 1 : 0);
    m_clock.later(delay, [=, this] {
        if (!connection.expired())
            onBytes(faults.contains(Duplicate) && !faults.contains(Cut) ? reply + reply : reply);
        if (!connection.expired() && m_faults.contains(HangUp))
            onUnplugged();
    });
}

// A unit answers in order, so the replies behind a late one are late too.
Duration Wire::replyDelayOf(const StandIn &standIn, const QModbusRequest &request)
{
    Duration delay = standIn.replyDelay(request);
    if (standIn.faults.contains(InjectedFault::Slow))
        delay += 620ms + 70ms * (++m_slowReplies % 6);
    else if (standIn.faults.contains(InjectedFault::Late))
        delay += timeout * 3 / 2;
    Time &arrival = m_lastArrivals[&standIn];
    arrival = std::max(arrival + 1ms, m_clock.now() + delay);
    return arrival - m_clock.now();
}

std::optional<QModbusResponse> Wire::answer(StandIn &standIn, const QModbusRequest &request)
{
    using enum InjectedFault;
    const Glitch glitch = takeGlitch();
    if (glitch == Glitch::RequestLost || isUnplugged() || m_faults.contains(HalfOpen) ||
        !standIn.hasPower() || standIn.faults.contains(Silence))
        return std::nullopt;
    if (glitch == Glitch::Busy || standIn.faults.contains(Exceptions))
        return exceptionReply(request, QModbusPdu::ServerDeviceBusy);
    const std::optional<QModbusResponse> response = standIn.respond(request);
    return glitch == Glitch::ReplyLost ? std::nullopt : response;
}

} // namespace rigdeck::explorer
