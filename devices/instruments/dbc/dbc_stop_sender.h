#pragma once

#include "devices/links/can_port.h"

#include <deque>

namespace rigdeck::dbc {

// Sends a batch of stop frames and reports when all have left the adapter. It hands over a few at a time,
// because a transmit queue may hold only ten, and resends any that did not leave. DbcDriver owns it, on the
// bus thread.
class StopSender
{
public:
    StopSender(CanPort &port, Scheduler &scheduler, std::function<void()> onAllLeft);

    // Replaces the batch under way.
    void send(const std::vector<CanFrame> &frames);
    void cancel();

private:
    void pump();

    CanPort &m_port;
    std::function<void()> m_onAllLeft;
    std::deque<CanFrame> m_waiting;
    int m_inFlight = 0;
    int m_batch = 0; // numbers the batches, so that callbacks for an earlier one are ignored
    bool m_isSending = false;
    Timer m_pause;
};

} // namespace rigdeck::dbc
