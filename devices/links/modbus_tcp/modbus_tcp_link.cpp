#include "devices/links/modbus_tcp/modbus_tcp_link.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr int tcpHeaderBytes = 6; // transaction, protocol and length
constexpr int minTcpBody = 3;
constexpr int maxTcpBody = 254;
constexpr Duration reconnectTimeout = 3s;

bool isGatewayError(const QModbusResponse &reply)
{
    return reply.isException() && (reply.exceptionCode() == QModbusPdu::GatewayPathUnavailable ||
                                   reply.exceptionCode() == QModbusPdu::GatewayTargetDeviceFailedToRespond);
}

} // namespace

ModbusTcpLink::ModbusTcpLink(std::unique_ptr<ByteStream> stream, const ModbusTiming &timing,
                             Scheduler &scheduler)
    : ModbusLink(std::move(stream), timing, scheduler), m_backlog(timing.timeout),
      m_timer(scheduler, [this] { onTimeOut(); }), m_connectTimer(scheduler, [this] { endReconnecting(); })
{
}

void ModbusTcpLink::begin(const Request &request)
{
    if (!request.step.searching && !request.step.isBroadcast)
        m_units.insert(request.unit);
    if (request.step.mayWait && (m_units.size() > 1 || m_backlog.hasLearnt()) &&
        m_backlog.isPilingUp(request.unit, scheduler().now()))
        queue().postponeStep(postponement);
    else if (m_isConnected)
        start(request);
    else
        reconnectFor(request);
}

void ModbusTcpLink::reconnectFor(const Request &request)
{
    m_awaitingConnection = request;
    m_connectTimer.startOnce(reconnectTimeout);
    stream().open();
}

void ModbusTcpLink::endReconnecting()
{
    const Request request = std::exchange(m_awaitingConnection, std::nullopt).value();
    if (!m_isConnected)
        fail(stream().noAnswerText());
    else if (queue().isStepStillDue())
        start(request);
}

void ModbusTcpLink::start(const Request &request)
{
    const ModbusStep &step = request.step;
    transmit(m_inFlight.emplace(request),
             withTcpHeader(++m_transaction, bigEndian<quint8>(request.unit) + bytesOf(step.request)));
    // A late reply does no harm here, since each carries the number of its request.
    m_timer.startOnce(step.isHurried ? std::min(timing().timeout, ModbusStep::hurriedTimeout)
                                     : timing().timeout);
}

void ModbusTcpLink::onOpened()
{
    m_isConnected = true;
    m_repliesOnConnection = 0;
    if (m_awaitingConnection)
        m_connectTimer.startOnce(timing().connectDelay);
    else
        ModbusLink::onOpened();
}

// Any other loss is reported, because a unit that has restarted must be identified afresh.
void ModbusTcpLink::onLost(const QString &problem)
{
    if (!isUp() || !m_isConnected || m_repliesOnConnection != 1)
        return fail(problem);
    m_hangsUp = true;
    closeQuietly();
    const std::optional<Request> request = std::exchange(m_inFlight, std::nullopt);
    m_timer.stop();
    // A write is never sent twice, since the server may have read it.
    if (request && request->step.isRead())
        reconnectFor(*request);
    else if (request)
        queue().finishStep(tl::unexpected(ModbusFailure{.text = problem}));
}

void ModbusTcpLink::closeQuietly()
{
    stream().close();
    m_isConnected = false;
    m_buffer.clear();
    m_backlog.clear();
}

void ModbusTcpLink::reset()
{
    closeQuietly();
    m_timer.stop();
    m_connectTimer.stop();
    m_inFlight.reset();
    m_awaitingConnection.reset();
    m_hangsUp = m_marksReplies = false;
}

void ModbusTcpLink::receive(const QByteArray &bytes)
{
    m_buffer += bytes;
    while (m_buffer.size() >= tcpHeaderBytes) {
        const int length = bigEndianAt<quint16>(m_buffer, 4);
        if (bigEndianAt<quint16>(m_buffer, 2) != 0 || length < minTcpBody || length > maxTcpBody) {
            return fail(
                Tr::tr("The reply is not Modbus TCP. If a gateway passes RTU frames on unchanged, give the "
                       "link the type “modbus-rtu-over-tcp”."));
        }
        if (m_buffer.size() < tcpHeaderBytes + length)
            return;
        const QByteArray frame = m_buffer.left(tcpHeaderBytes + length);
        m_buffer.remove(0, frame.size());
        onFrame(bigEndianAt<quint16>(frame, 0), byteAt(frame, tcpHeaderBytes),
                responseFrom(frame.mid(tcpHeaderBytes + 1)));
    }
}

void ModbusTcpLink::onFrame(quint16 transaction, int unit, const QModbusResponse &reply)
{
    if (!m_inFlight || transaction != m_transaction)
        return onLateFrame(transaction, unit, reply);
    const Request request = *std::exchange(m_inFlight, std::nullopt);
    m_timer.stop();
    ++m_repliesOnConnection;
    m_backlog.onAnswered(entryOf(request), scheduler().now());
    m_silentUnits.erase(request.unit);
    if (m_hangsUp)
        closeQuietly();
    if (!acceptsMark(request.unit, unit)) {
        noteFailure(request, Traffic::Kind::Garbled);
        return queue().finishStep(
            tl::unexpected(ModbusFailure{ModbusFailure::Kind::Garbled,
                                         Tr::tr("Unit %1 was asked, but the reply is marked as from unit %2.")
                                             .arg(request.unit)
                                             .arg(unit)}));
    }
    noteReply(request, reply);
    queue().finishStep(reply);
}

void ModbusTcpLink::onLateFrame(quint16 transaction, int unit, const QModbusResponse &reply)
{
    const std::optional<GatewayBacklog::LateReply> late = m_backlog.takeLate(transaction, scheduler().now());
    if (!late)
        return noteStray(unit, bytesOf(reply));
    const Request request{late->entry.unit, late->entry.step, late->entry.sent};
    if (isGatewayError(reply))
        return noteReply(request, reply);
    m_silentUnits.erase(request.unit);
    if (late->ownDelay.value_or(Duration()) > timing().timeout)
        noteLateReply(request, reply, late->ownDelay.value_or(Duration()));
    else
        noteStray(unit, bytesOf(reply));
}

// A device that ignores the unit marks every reply with 0 or 255.
bool ModbusTcpLink::acceptsMark(int asked, int marked)
{
    const bool isAnonymous = marked == 0 || marked == 255;
    m_marksReplies = m_marksReplies || !isAnonymous;
    return marked == asked || (isAnonymous && !m_marksReplies);
}

void ModbusTcpLink::onTimeOut()
{
    const Request request = m_inFlight.value();
    if (request.step.isBroadcast) {
        m_inFlight.reset();
        return queue().finishStep(tl::unexpected(ModbusFailure()));
    }
    // Whatever came next would be read as the rest of that reply, so the next request connects anew. The link
    // stays up, because one unit's fault must not keep a stop from the others.
    if (!m_buffer.isEmpty()) {
        closeQuietly();
        m_inFlight.reset();
        noteFailure(request, Traffic::Kind::Garbled);
        return queue().finishStep(tl::unexpected(
            ModbusFailure{.text = Tr::tr("A reply was cut short. Reconnecting."), .heardBytes = true}));
    }
    if (m_units.size() > 1)
        queue().expectDelay(m_backlog.expectedDelay());
    const bool isQueued = keepsWaiting(request);
    if (isQueued && !queue().isStopWaiting())
        return m_timer.startOnce(postponement);
    m_inFlight.reset();
    m_backlog.add(entryOf(request));
    if (isQueued && request.step.isRead())
        return queue().finishStep(
            tl::unexpected(ModbusFailure{ModbusFailure::Kind::Withdrawn, Tr::tr("No answer.")}));
    m_silentUnits.insert(request.unit);
    noteFailure(request, Traffic::Kind::NoReply);
    if (!failIfDead(request))
        queue().finishStep(tl::unexpected(noAnswerFrom(request.unit)));
}

// A request's time-out starts only when a gateway can have finished with the other units' earlier requests.
bool ModbusTcpLink::keepsWaiting(const Request &request) const
{
    const bool expectsSilence = request.step.searching || m_silentUnits.contains(request.unit);
    return !request.step.isHurried && (m_backlog.hasLearnt() || !expectsSilence) &&
           scheduler().now() < m_backlog.freeFor(request.unit) + timing().timeout;
}

GatewayBacklog::Entry ModbusTcpLink::entryOf(const Request &request) const
{
    return {m_transaction, request.unit, request.step, request.sent};
}

} // namespace rigdeck
