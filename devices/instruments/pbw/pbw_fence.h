#pragma once

#include "devices/instruments/pbw/pbw_protocol.h"
#include "devices/model/scheduler.h"

namespace rigdeck::pbw {

// Tells the unit's new frames from old ones that are still on their way. No reply names its request, but the
// unit echoes a keep-alive's free bytes (6-2-58). A numbered keep-alive therefore serves as a marker:
// whatever follows its echo is newer than it. PbwDriver owns the fence, on the bus thread.
class Fence
{
public:
    explicit Fence(const Scheduler &scheduler) : m_scheduler(scheduler) {}

    // The keep-alive that shows whether this unit echoes at all. Until it has, no marker is sent or awaited.
    static Message probe();

    // Markers that are made from now on have at least this number.
    quint64 nextNumber() const;
    void appendMarker(std::vector<Message> &messages);
    void hear(const Message &message);
    bool hasPassed(quint64 number) const
    {
        return !m_echoes || m_lastEchoed >= number || m_lastSent < number;
    }

private:
    const Scheduler &m_scheduler;
    bool m_echoes = false;
    quint64 m_lastSent = 0;
    quint64 m_lastEchoed = 0;
};

} // namespace rigdeck::pbw
