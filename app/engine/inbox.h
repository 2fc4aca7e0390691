#pragma once

#include "app/config/rig_topology.h"
#include "app/engine/sequence_status.h"
#include "devices/session/engine_message.h"
#include "devices/threading/mailbox.h"

#include <atomic>

namespace rigdeck {

// A bounded, thread-safe queue of the engine's output, which the bus thread fills and one other thread
// empties. The Rig owns one for the GUI thread, and each Recorder shares another with the engine.
class Inbox : public EngineSink
{
public:
    struct Batch
    {
        std::vector<Reading> readings;
        std::vector<EngineMessage> messages;
        std::size_t dropped = 0;
        std::vector<RigTopology> topologies{};
        std::vector<ResultRecord> results{};
    };

    // The default holds about eight seconds of four saturated CAN buses.
    explicit Inbox(std::size_t maxReadings = 1'000'000) : m_readings(maxReadings), m_messages(100'000) {}

    void deliver(const Reading &reading) override { m_readings.post(reading); }
    void notify(const EngineMessage &message) override { m_messages.post(message); }

    void addResult(const ResultRecord &result) { m_results.post(result); }
    void announce(const RigTopology &topology) { m_topologies.post(topology); }

    // Messages are taken first, so the readings are never older than a message that refers to them.
    // Topologies are taken last, so they include every device that the rest of the batch refers to.
    Batch take()
    {
        auto messages = m_messages.take();
        auto readings = m_readings.take();
        auto results = m_results.take();
        return {std::move(readings.entries), std::move(messages.entries),
                readings.dropped + messages.dropped + results.dropped, m_topologies.take().entries,
                std::move(results.entries)};
    }

    // The bus thread calls this to say that nothing more will come.
    void close() { m_closed = true; }
    bool isClosed() const { return m_closed; }

private:
    Mailbox<Reading> m_readings;
    Mailbox<EngineMessage> m_messages;
    Mailbox<RigTopology> m_topologies{1000};
    Mailbox<ResultRecord> m_results{100'000};
    std::atomic<bool> m_closed = false;
};

} // namespace rigdeck
