#include "devices/links/modbus/modbus_link.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// Our deadline is this much later than Qt's time-out, so it fires only when Qt's fails to.
constexpr Duration deadlineMargin = 1500ms;

ModbusQueue::Reply outcomeOf(const QModbusReply &reply, bool hasHeardBytes)
{
    if (reply.type() == QModbusReply::Broadcast && reply.error() == QModbusDevice::NoError)
        return tl::unexpected(ModbusFailure());
    // The raw result decides, not error(): Qt calls a correct function 08 echo an invalid response.
    if (const QModbusResponse raw = reply.rawResult(); raw.isValid() || raw.isException())
        return raw;
    if (reply.intermediateErrors().contains(QModbusDevice::ResponseCrcError))
        return tl::unexpected(
            ModbusFailure{ModbusFailure::Kind::Garbled, Tr::tr("The reply has a bad CRC.")});
    if (reply.error() == QModbusDevice::TimeoutError)
        return tl::unexpected(
            ModbusFailure{ModbusFailure::Kind::NoAnswer,
                          hasHeardBytes ? Tr::tr("Bytes came, but no whole reply.") : Tr::tr("No answer."),
                          false, hasHeardBytes});
    return tl::unexpected(ModbusFailure{ModbusFailure::Kind::Garbled, reply.errorString()});
}

} // namespace

ModbusLink::ModbusLink(Scheduler &scheduler)
    : Link(scheduler), m_queue(scheduler, [this](int unit, const ModbusStep &step) { send(unit, step); }),
      // Qt stops its timer at a TCP reply's header, and would wait for the rest for ever.
      m_deadline(scheduler, [this] { fail(Tr::tr("A reply was cut short. Reconnecting.")); }),
      m_duplicateTimer(scheduler, [this] { endDuplicateWait(); })
{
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

void ModbusLink::attempt()
{
    m_client.reset(createClient().release());
    QModbusClient *client = m_client.get();
    // By default Qt sends everything four times, and a write may be a trigger.
    client->setNumberOfRetries(0);

    // Queued, because a failure tears the client down, which it does not expect inside its own calls.
    const auto changed = [this, client, link = lifetime()] {
        if (!link.expired() && client == m_client.get())
            onClientChanged();
    };
    QObject::connect(client, &QModbusClient::stateChanged, client, changed, Qt::QueuedConnection);
    QObject::connect(client, &QModbusClient::errorOccurred, client, changed, Qt::QueuedConnection);
    if (!client->connectDevice())
        fail(explainFailure(*client));
}

// An unfinished reply is never deleted separately, because Qt's RTU client would go on using it. It is
// deleted together with its client.
void ModbusLink::tearDown()
{
    m_deadline.stop();
    m_duplicateTimer.stop();
    m_queue.clear();
    m_meanReplyTime.reset();
    if (m_client) {
        m_client->disconnectDevice();
        m_client.reset();
    }
}

void ModbusLink::onClientChanged()
{
    if (m_client->error() != QModbusDevice::NoError || m_client->state() == QModbusDevice::UnconnectedState)
        fail(explainFailure(*m_client));
    else if (m_client->state() == QModbusDevice::ConnectedState)
        established();
}

void ModbusLink::send(int unit, const ModbusStep &step)
{
    if (!isUp()) {
        m_queue.clear();
        return;
    }
    QModbusClient *client = m_client.get();
    const Duration timeout = replyTimeout(step);
    client->setTimeout(toMilliseconds(timeout));
    QModbusReply *reply = client->sendRawRequest(step.request, unit);
    if (!reply) {
        fail(explainFailure(*client));
        return;
    }
    m_sent = scheduler().now();
    m_deadline.startOnce(timeout + deadlineMargin);
    note({.time = m_sent,
          .kind = Traffic::Kind::Request,
          .sent = true,
          .searching = step.searching,
          .id = static_cast<quint32>(unit),
          .data = bytesOf(step.request)});
    QObject::connect(
        reply, &QModbusReply::finished, reply,
        [this, client, reply, step, link = lifetime()] {
            // Only the first signal counts: Qt signals again if a duplicate of the reply arrives.
            if (!link.expired() && client == m_client.get() && reply->disconnect(reply))
                onFinished(*reply, step);
        },
        Qt::QueuedConnection);
}

void ModbusLink::onFinished(QModbusReply &reply, const ModbusStep &step)
{
    m_deadline.stop();
    reply.deleteLater();
    if (m_client->state() != QModbusDevice::ConnectedState) {
        fail(explainFailure(*m_client));
        return;
    }
    const ModbusQueue::Reply outcome = outcomeOf(reply, hasHeardBytes());
    const Exchange exchange{step, outcome, trafficOf(reply, step, outcome),
                            reply.type() == QModbusReply::Broadcast};
    if (const Duration doubt = duplicateWaitTime(exchange.traffic); doubt > Duration::zero()) {
        m_suspectedDuplicate = exchange;
        m_duplicateTimer.startOnce(doubt);
    } else {
        conclude(exchange);
    }
}

void ModbusLink::endDuplicateWait()
{
    if (hasHeardBytes()) {
        m_suspectedDuplicate.outcome =
            tl::unexpected(ModbusFailure{ModbusFailure::Kind::Garbled, Tr::tr("A reply came twice.")});
        m_suspectedDuplicate.traffic.kind = Traffic::Kind::Garbled;
    }
    conclude(std::exchange(m_suspectedDuplicate, {}));
}

void ModbusLink::conclude(const Exchange &exchange)
{
    const auto &[step, outcome, traffic, isBroadcast] = exchange;
    if (!isBroadcast)
        note(traffic);
    if (outcome) {
        m_replyTimeSum += traffic.delay;
        ++m_replies;
    }
    afterExchange(outcome && (outcome->isException() || outcome->size() == step.replySize()), step);
    m_queue.finishStep(outcome);
}

Traffic ModbusLink::trafficOf(const QModbusReply &reply, const ModbusStep &step,
                              const ModbusQueue::Reply &outcome) const
{
    using enum Traffic::Kind;
    Traffic traffic{.time = scheduler().now(),
                    .kind = NoReply,
                    .searching = step.searching,
                    .id = static_cast<quint32>(reply.serverAddress()),
                    .data = outcome ? bytesOf(*outcome) : QByteArray(),
                    .request = bytesOf(step.request),
                    .delay = scheduler().now() - m_sent};
    const auto contents = outcome.and_then([&](const auto &pdu) { return interpretReply(step, pdu); });
    if (!outcome && reply.intermediateErrors().contains(QModbusDevice::ResponseCrcError))
        traffic.kind = BadCrc;
    else if ((!contents && contents.error().kind == ModbusFailure::Kind::Garbled) ||
             (!outcome && hasHeardBytes()))
        traffic.kind = Garbled;
    else if (outcome)
        traffic.kind = Reply;
    return traffic;
}

} // namespace rigdeck
