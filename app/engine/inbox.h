#pragma once

#include "app/config/rig_topology.h"
#include "devices/session/engine_message.h"
#include "devices/threading/mailbox.h"

#include <atomic>

namespace rigdeck {

// What waits between the bus thread and one of its readers: the GUI thread or the recorder.
class Inbox : public EngineSink
{
public:
    struct Batch
    {
        std::vector<Reading> readings;
        std::vector<EngineMessage> messages;
        std::size_t dropped = 0;
        std::vector<RigTopology> topologies{};
    };

    // The default holds about eight seconds of four saturated CAN buses.
    explicit Inbox(std::size_t maxReadings = 1'000'000) : m_readings(maxReadings), m_messages(100'000) {}

    void deliver(const Reading &reading) override { m_readings.post(reading); }
    void notify(const EngineMessage &message) override { m_messages.post(message); }

    void announce(const RigTopology &topology) { m_topologies.post(topology); }

    // Notices are taken first, so the readings are never older than a notice that speaks of them. Rosters
    // are taken last, so nothing is from a device that they do not know yet.
    Batch take()
    {
        auto messages = m_messages.take();
        auto readings = m_readings.take();
        return {std::move(readings.entries), std::move(messages.entries), readings.dropped + messages.dropped,
                m_topologies.take().entries};
    }

    // The bus thread's word that nothing more will come.
    void close() { m_closed = true; }
    bool isClosed() const { return m_closed; }

private:
    Mailbox<Reading> m_readings;
    Mailbox<EngineMessage> m_messages;
    Mailbox<RigTopology> m_topologies{1000};
    std::atomic<bool> m_closed = false;
};

} // namespace rigdeck
