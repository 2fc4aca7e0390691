#include "devices/links/modbus_rtu/modbus_rtu_link.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"
#include "devices/model/logging.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr int addressAndCrcBytes = 3;
constexpr int exceptionFrameBytes = 5;
constexpr qsizetype maxBufferBytes = 1024;
constexpr qsizetype maxRepliesKept = 4096;
// More bytes than this before a reply may be a damaged echo.
constexpr qsizetype maxHarmlessStrayBytes = 3;
// A line that never falls quiet must not hold back a stop for ever.
constexpr Duration maxDrain = 1500ms;
// This limit lets a scan of 31 addresses finish in under 15 s at 4800 bit/s.
constexpr Duration maxSearchTimeout = 350ms;
constexpr Duration maxWaitBehindEcho = 100ms;
constexpr Duration expectDuplicatesFor = 60s;
constexpr Duration adapterLatency = 20ms;
// The standard fixes the gap at this for rates above 19200 bit/s.
constexpr Duration minFrameGap = 1750us;

// Functions 5, 6 and 8 are answered with the request's own bytes.
bool isAnsweredWithItself(const ModbusStep &step)
{
    return !step.isRead() && step.request.size() == step.replySize();
}

// The size of the PDU of a reply whose frame starts with these three bytes.
int pduSizeOf(const QByteArray &frame)
{
    const quint8 function = byteAt(frame, 1);
    if ((function & modbusExceptionBit) != 0)
        return 2;
    return function <= QModbusPdu::ReadInputRegisters ? 2 + byteAt(frame, 2) : 5;
}

QModbusResponse replyIn(const QByteArray &frame)
{
    return responseFrom(frame.mid(1).chopped(2));
}

} // namespace

ModbusRtuLink::ModbusRtuLink(std::unique_ptr<ByteStream> stream, const ModbusTiming &timing,
                             Duration characterTime, Scheduler &scheduler)
    : ModbusLink(std::move(stream), timing, scheduler), m_characterTime(characterTime),
      m_timer(scheduler, [this] { onTimeOut(); })
{
}

void ModbusRtuLink::begin(const Request &request)
{
    using enum UnansweredRequests::Action;
    UnansweredRequests &unanswered = unansweredBy(request.unit);
    const UnansweredRequests::Action action = unanswered.actionFor(request.step, scheduler().now());
    if (action == Send)
        start(request, false);
    else if (action == Probe)
        start({request.unit, unanswered.nextProbe(request.step)}, true);
    else if (action == Wait && request.step.mayWait)
        queue().postponeStep(postponement);
    else
        queue().finishStep(tl::unexpected(noAnswerFrom(request.unit)));
}

void ModbusRtuLink::start(const Request &request, bool isProbe)
{
    takeBytes(m_buffer.size(), 0);
    m_drainingSince.reset();
    const ModbusStep &step = request.step;
    Exchange &exchange = m_exchange.emplace(
        Exchange{request, withCrc(bigEndian<quint8>(request.unit) + bytesOf(step.request)), isProbe});
    transmit(exchange.request, exchange.frame);
    if (step.isBroadcast)
        return m_timer.startOnce(timeOnTheWire(step.request.size()) + turnaroundTime);
    unansweredBy(request.unit).add(step, exchange.request.sent);
    m_timer.startOnce((step.searching ? std::min(timing().timeout, maxSearchTimeout) : timing().timeout) +
                      timeOnTheWire(step.request.size()) + timeOnTheWire(step.replySize()));
}

void ModbusRtuLink::receive(const QByteArray &bytes)
{
    if (m_drainingSince && scheduler().now() - *m_drainingSince < maxDrain)
        queue().holdFor(timing().timeout);
    m_buffer = (m_buffer + bytes).right(maxBufferBytes);
    while (takeNextFrame())
        continue;
}

void ModbusRtuLink::reset()
{
    m_timer.stop();
    m_exchange.reset();
    m_buffer.clear();
    m_drainingSince.reset();
}

Duration ModbusRtuLink::frameGap() const
{
    return std::max(m_characterTime * 7 / 2, minFrameGap);
}

// Nothing is looked for inside a frame that is still arriving, because its data might spell another.
bool ModbusRtuLink::takeNextFrame()
{
    const bool mayEcho = queue().echoes().value_or(true);
    for (qsizetype offset = 0; offset + addressAndCrcBytes <= m_buffer.size(); ++offset) {
        const QByteArray rest = m_buffer.mid(offset);
        if (m_exchange && m_exchange->awaitsEcho) {
            if (rest.startsWith(m_exchange->frame) &&
                (mayEcho || !isAnsweredWithItself(m_exchange->request.step))) {
                takeBytes(offset, m_exchange->frame.size());
                onCopyOfRequest();
                return true;
            }
            if (mayEcho && m_exchange->frame.startsWith(rest))
                return false;
        }
        const auto unit = m_unanswered.find(byteAt(rest, 0));
        const int size = pduSizeOf(rest) + addressAndCrcBytes;
        const bool isSecondCopy = !m_lastAccepted.frame.isEmpty() && rest.startsWith(m_lastAccepted.frame);
        if (!isSecondCopy &&
            (unit == m_unanswered.end() || !unit->second.expects(byteAt(rest, 1), pduSizeOf(rest))))
            continue;
        if (rest.size() < size)
            return false;
        if (hasValidCrc(rest.left(size))) {
            onFrame(takeBytes(offset, size), offset);
            return true;
        }
    }
    return false;
}

// The bytes before `offset` are dropped and counted.
QByteArray ModbusRtuLink::takeBytes(qsizetype offset, qsizetype size)
{
    QByteArray bytes = m_buffer.mid(offset, size);
    if (offset > 0)
        noteStray(m_exchange ? m_exchange->request.unit : 0, m_buffer.left(offset));
    m_buffer.remove(0, offset + size);
    return bytes;
}

void ModbusRtuLink::onCopyOfRequest()
{
    m_exchange->awaitsEcho = false;
    const ModbusStep &step = m_exchange->request.step;
    if (step.isBroadcast || !isAnsweredWithItself(step))
        return setEchoes(true);
    if (queue().echoes().has_value())
        return;
    m_exchange->isHeldAsEcho = true;
    m_timer.startOnce(timeOnTheWire(step.replySize()) + std::min(timing().timeout, maxWaitBehindEcho));
}

void ModbusRtuLink::onFrame(const QByteArray &frame, qsizetype bytesBefore)
{
    using enum UnansweredRequests::Verdict;
    const Time now = scheduler().now();
    const int unit = byteAt(frame, 0);
    const bool isAsked = m_exchange && m_exchange->request.unit == unit;
    if (isAsked && m_exchange->heldAsDuplicate) {
        m_expectDuplicatesUntil = now + expectDuplicatesFor;
        return giveUp(Traffic::Kind::Garbled, {.kind = ModbusFailure::Kind::Garbled,
                                               .text = Tr::tr("A reply came twice."),
                                               .heardBytes = true});
    }
    const std::optional<UnansweredRequests::Match> match =
        unansweredBy(unit).take(replyIn(frame), isAsked, now);
    if (!match && frame == m_lastAccepted.frame)
        m_expectDuplicatesUntil = now + expectDuplicatesFor;
    if (match && match->verdict == Late)
        return noteLateReply({unit, match->step, match->sent}, replyIn(frame), match->ownDelay);
    if (match && match->verdict == Answer) {
        // An adapter that echoes does so every time, and always before the reply.
        if (m_exchange->isHeldAsEcho)
            setEchoes(true);
        else if (m_exchange->awaitsEcho && bytesBefore <= maxHarmlessStrayBytes)
            setEchoes(false);
        return onAnswer(frame);
    }
    noteStray(unit, frame);
    // A read is made again once the line is in step. A write is never repeated, so it waits for a second
    // reply.
    if (match && m_exchange->request.step.isRead()) {
        m_timer.stop();
        m_exchange.reset();
        queue().postponeStep();
    }
}

void ModbusRtuLink::onAnswer(const QByteArray &frame)
{
    m_exchange->isHeldAsEcho = false;
    if (const Duration doubt = duplicateWaitTime(frame); doubt > Duration::zero()) {
        m_exchange->heldAsDuplicate = replyIn(frame);
        // The real reply must be recognised, if it comes.
        unansweredBy(m_exchange->request.unit).add(m_exchange->request.step, m_exchange->request.sent);
        return m_timer.startOnce(doubt);
    }
    accept(replyIn(frame));
}

// A repeater's or converter's second copy of a reply can pass for the answer to the next request. Equal
// replies are common, so one is doubted only if this request had another reply last time, if it came sooner
// than a unit could have sent it, or if this line has lately repeated itself.
Duration ModbusRtuLink::duplicateWaitTime(const QByteArray &frame) const
{
    if (frame != m_lastAccepted.frame || m_exchange->frame == m_lastAccepted.request)
        return {};
    const Time now = scheduler().now();
    const Duration soonest = (m_exchange->frame.size() + frame.size()) * m_characterTime;
    if (m_lastReplies.value(m_exchange->frame) == frame &&
        now - m_exchange->request.sent >= std::max(soonest, m_lastAccepted.delay * 3 / 4) &&
        now >= m_expectDuplicatesUntil)
        return {};
    return std::max(soonest, m_lastAccepted.delay) + adapterLatency;
}

void ModbusRtuLink::onTimeOut()
{
    const Exchange exchange = m_exchange.value();
    const Request &request = exchange.request;
    if (request.step.isBroadcast) {
        m_exchange.reset();
        queue().finishStep(tl::unexpected(ModbusFailure()));
    } else if (!m_buffer.isEmpty()) {
        giveUpOnDamagedReply();
    } else if (exchange.heldAsDuplicate) {
        unansweredBy(request.unit).take(*exchange.heldAsDuplicate, true, scheduler().now());
        accept(*exchange.heldAsDuplicate);
    } else if (exchange.isHeldAsEcho) {
        queue().doubtReply();
        accept(replyIn(exchange.frame));
        m_doubtedLastReply = true;
    } else {
        // The last request came back and this one did not, so that was no echo.
        if (m_doubtedLastReply && exchange.awaitsEcho)
            setEchoes(false);
        giveUp(Traffic::Kind::NoReply, noAnswerFrom(request.unit));
    }
}

void ModbusRtuLink::accept(const QModbusResponse &reply)
{
    const Exchange exchange = std::exchange(m_exchange, std::nullopt).value();
    const Time now = scheduler().now();
    m_timer.stop();
    m_doubtedLastReply = false;
    m_lastAccepted = {exchange.frame, withCrc(exchange.frame.left(1) + bytesOf(reply)),
                      now - exchange.request.sent};
    if (m_lastReplies.size() >= maxRepliesKept)
        m_lastReplies.clear();
    m_lastReplies[exchange.frame] = m_lastAccepted.frame;
    noteReply(exchange.request, reply);
    // After a recent duplicate, the line is left idle for long enough that a second copy can pass.
    if (now < m_expectDuplicatesUntil)
        queue().holdFor(timeOnTheWire(reply.size()) + adapterLatency);
    if (exchange.isProbe)
        queue().postponeStep();
    else
        queue().finishStep(reply);
}

void ModbusRtuLink::giveUpOnDamagedReply()
{
    using Kind = ModbusFailure::Kind;
    const QByteArray bytes = std::exchange(m_buffer, {});
    const bool isException = (byteAt(bytes, 1) & modbusExceptionBit) != 0;
    const int wholeSize =
        isException ? exceptionFrameBytes : m_exchange->request.step.replySize() + addressAndCrcBytes;
    if (hasValidCrc(bytes))
        giveUp(Traffic::Kind::Garbled,
               {Kind::Garbled, Tr::tr("The reply does not fit the request."), false, true});
    else if (bytes.size() >= wholeSize)
        giveUp(Traffic::Kind::BadCrc, {Kind::Garbled, Tr::tr("The reply has a bad CRC."), false, true});
    else
        giveUp(Traffic::Kind::Garbled,
               {Kind::NoAnswer, Tr::tr("Bytes came, but no whole reply."), false, true});
}

// The line is left to fall quiet, so that the next request does not collide with a late reply. A search need
// not wait, because silence is what it expects.
void ModbusRtuLink::giveUp(Traffic::Kind kind, const ModbusFailure &failure)
{
    const Exchange exchange = std::exchange(m_exchange, std::nullopt).value();
    m_timer.stop();
    m_doubtedLastReply = false;
    noteFailure(exchange.request, kind);
    if (failIfDead(exchange.request))
        return;
    if (failure.heardBytes || !exchange.request.step.searching) {
        m_drainingSince = scheduler().now();
        if (failure.heardBytes)
            queue().holdFor(timing().timeout);
        else
            queue().awaitLateReply(timing().timeout);
    }
    if (exchange.isProbe)
        queue().postponeStep();
    else
        queue().finishStep(tl::unexpected(failure));
}

void ModbusRtuLink::setEchoes(bool echoes)
{
    if (echoes && !queue().echoes().value_or(false))
        qCInfo(logLink) << "An adapter hands back what it sends. Its echo is dropped.";
    queue().setEchoes(echoes);
}

Duration ModbusRtuLink::timeOnTheWire(qsizetype pduBytes) const
{
    return (pduBytes + addressAndCrcBytes) * m_characterTime;
}

UnansweredRequests &ModbusRtuLink::unansweredBy(int unit)
{
    return m_unanswered.try_emplace(unit, timing().timeout).first->second;
}

} // namespace rigdeck
