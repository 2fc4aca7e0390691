#pragma once

#include "devices/links/link.h"
#include "devices/links/modbus/modbus_queue.h"

#include <QModbusClient>

namespace rigdeck {

// The base class of the Modbus TCP and RTU links. It uses Qt's client for one raw request at a time, under a
// deadline of its own. It runs on the bus thread, and is normally owned by RigEngine.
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
    // If the reply may be a duplicate of the previous one, returns how long to wait for the real reply. Zero
    // accepts the reply at once.
    virtual Duration duplicateWaitTime(const Traffic & /*exchange*/) { return {}; }

    ModbusQueue &queue() { return m_queue; }

private:
    // One request and its outcome, before they are passed to the queue.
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
    void endDuplicateWait();
    void conclude(const Exchange &exchange);
    Traffic trafficOf(const QModbusReply &reply, const ModbusStep &step,
                      const ModbusQueue::Reply &outcome) const;

    std::unique_ptr<QModbusClient, DeleteLater> m_client;
    ModbusQueue m_queue;
    Timer m_deadline;
    Exchange m_suspectedDuplicate;
    Timer m_duplicateTimer;
    Time m_sent;
    Duration m_replyTimeSum{};
    int m_replies = 0;
    int m_failuresBefore = 0;
    std::optional<Duration> m_meanReplyTime;
};

} // namespace rigdeck
