#pragma once

#include "devices/links/link.h"
#include "devices/links/modbus/modbus_queue.h"

#include <QModbusClient>

namespace rigdeck {

// What Modbus TCP and RTU share: Qt's client, used for one raw request at a time, under our own deadline.
class ModbusLink : public Link
{
public:
    explicit ModbusLink(Scheduler &scheduler);

    ModbusPort *modbus() override { return &m_queue; }
    QString takeTraffic() override;

protected:
    virtual std::unique_ptr<QModbusClient> createClient() = 0;
    virtual Duration replyTimeout(const ModbusStep &step) const = 0;
    virtual QString explainFailure(const QModbusClient &client) const = 0;
    // Called before the queue hears of the reply, or of its absence.
    virtual void afterExchange(bool answered, const ModbusStep &step) = 0;
    // Whether any bytes have come since the request went out.
    virtual bool hasHeardBytes() const { return false; }
    // For a reply that may be the last one over again: how long to listen for the true one.
    virtual Duration timeToDoubt(const Traffic & /*exchange*/) { return {}; }

    ModbusQueue &queue() { return m_queue; }

private:
    struct Exchange
    {
        ModbusStep step;
        ModbusQueue::Reply outcome;
        Traffic traffic;
        bool isBroadcast = false;
    };

    void attempt() override;
    void tearDown() override;

    void onClientChanged();
    void send(int unit, const ModbusStep &step);
    void onFinished(QModbusReply &reply, const ModbusStep &step);
    void endDoubt();
    void conclude(const Exchange &exchange);
    Traffic trafficOf(const QModbusReply &reply, const ModbusStep &step,
                      const ModbusQueue::Reply &outcome) const;

    std::unique_ptr<QModbusClient, DeleteLater> m_client;
    ModbusQueue m_queue;
    Timer m_deadline;
    Exchange m_doubted;
    Timer m_doubt;
    Time m_sent;
    Duration m_replyTimeSum{};
    int m_replies = 0;
    int m_failuresBefore = 0;
    std::optional<Duration> m_meanReplyTime;
};

} // namespace rigdeck
