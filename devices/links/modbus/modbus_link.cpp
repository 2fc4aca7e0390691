#include "devices/links/modbus/modbus_link.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// A peer that has lost power leaves a socket looking open, so the link reconnects after this much silence.
constexpr Duration maxSilence = 5s;

} // namespace

ModbusLink::ModbusLink(std::unique_ptr<ByteStream> stream, const ModbusTiming &timing, Scheduler &scheduler)
    : Link(scheduler), m_stream(std::move(stream)), m_timing(timing),
      m_queue(scheduler, [this](int unit, const ModbusStep &step) { send(unit, step); }),
      m_gapTimer(scheduler, [this] {
          if (m_queue.isStepStillDue())
              begin(Request(m_next));
      })
{
    m_stream->setListener({[this] { onOpened(); },
                           [this](const QByteArray &bytes) {
                               m_lastByte = this->scheduler().now();
                               m_unansweredSince.reset();
                               receive(bytes);
                           },
                           [this](const QString &problem) { onLost(problem); }});
}

QString ModbusLink::takeTraffic()
{
    if (std::exchange(m_failuresBefore, m_queue.failures()) != m_queue.failures())
        m_meanReplyTime.reset();
    if (m_replies > 0)
        m_meanReplyTime = std::exchange(m_replyTimeSum, {}) / std::exchange(m_replies, 0);
    const QString errors = Tr::tr("errors: %1").arg(m_queue.failures());
    return m_meanReplyTime ? QString("%1 ms · %2").arg(toMilliseconds(*m_meanReplyTime)).arg(errors) : errors;
}

void ModbusLink::onOpened()
{
    m_queue.holdFor(m_timing.connectDelay);
    established();
}

void ModbusLink::tearDown()
{
    m_stream->close();
    m_gapTimer.stop();
    m_queue.clear();
    m_unansweredSince.reset();
    m_meanReplyTime.reset();
    reset();
}

// The pause is worked out once, so that a line which never falls quiet cannot hold back a stop.
void ModbusLink::send(int unit, const ModbusStep &step)
{
    if (!isUp())
        return m_queue.clear();
    m_next = {unit, step};
    m_gapTimer.startOnce(std::max(m_lastByte + frameGap() + m_timing.gap - scheduler().now(), Duration()));
}

void ModbusLink::transmit(Request &request, const QByteArray &frame)
{
    m_lastByte = request.sent = scheduler().now();
    m_stream->write(frame);
    note({.time = request.sent,
          .kind = Traffic::Kind::Request,
          .sent = true,
          .searching = request.step.searching,
          .id = static_cast<quint32>(request.unit),
          .data = bytesOf(request.step.request)});
}

void ModbusLink::noteReply(const Request &request, const QModbusResponse &reply)
{
    const auto contents = interpretReply(request.step, reply);
    const bool fits = contents || contents.error().kind != ModbusFailure::Kind::Garbled;
    const Traffic traffic =
        trafficOf(request, fits ? Traffic::Kind::Reply : Traffic::Kind::Garbled, bytesOf(reply));
    note(traffic);
    m_replyTimeSum += traffic.delay;
    ++m_replies;
    m_lateDelays.erase(request.unit);
}

void ModbusLink::noteLateReply(const Request &request, const QModbusResponse &reply, Duration delay)
{
    Traffic traffic = trafficOf(request, Traffic::Kind::LateReply, bytesOf(reply));
    traffic.delay = delay;
    note(traffic);
    if (request.step.searching)
        return;
    const bool isRepeated = m_lateDelays.contains(request.unit);
    Duration &slowest = m_lateDelays[request.unit];
    slowest = std::max(slowest, delay);
    if (isRepeated && m_lateWarnings.allows(traffic.time))
        warn(slowUnitAdvice(request.unit, slowest));
}

void ModbusLink::noteStray(int unit, const QByteArray &bytes)
{
    note({.time = scheduler().now(),
          .kind = Traffic::Kind::Stray,
          .id = static_cast<quint32>(unit),
          .data = bytes});
}

ModbusFailure ModbusLink::noAnswerFrom(int unit) const
{
    const auto delay = m_lateDelays.find(unit);
    if (delay == m_lateDelays.end())
        return {.text = Tr::tr("No answer.")};
    return {.text = Tr::tr("No answer in time.") + ' ' + slowUnitAdvice(unit, delay->second), .isLate = true};
}

bool ModbusLink::failIfDead(const Request &unanswered)
{
    const Time now = scheduler().now();
    if (unanswered.step.searching || !m_stream->mayDieUnnoticed())
        m_unansweredSince.reset();
    else if (!m_unansweredSince)
        m_unansweredSince = now;
    else if (now - *m_unansweredSince > maxSilence)
        fail(noAnswerText());
    return !isUp();
}

Traffic ModbusLink::trafficOf(const Request &request, Traffic::Kind kind, const QByteArray &data) const
{
    const Time now = scheduler().now();
    return {.time = now,
            .kind = kind,
            .searching = request.step.searching,
            .id = static_cast<quint32>(request.unit),
            .data = data,
            .request = bytesOf(request.step.request),
            .delay = now - request.sent};
}

} // namespace rigdeck
