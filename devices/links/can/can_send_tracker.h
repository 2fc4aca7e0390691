#pragma once

#include "devices/links/can_port.h"

#include <deque>

namespace rigdeck {

// Finds out whether frames have left a CAN adapter. A CanLink owns it, on the bus thread.
//
// SocketCAN hands a frame back once the controller has sent it. Other adapters say only when something has
// gone wrong, and not which frame it was, so there a frame has left if a short time passes without trouble.
class CanSendTracker
{
public:
    using Done = std::function<void(bool hasLeft)>;

    // `hasBacklog` says whether frames are still waiting on their way to the adapter.
    CanSendTracker(Scheduler &scheduler, bool getsEchoes, std::function<bool()> hasBacklog);

    void track(const CanFrame &frame, const Done &done);
    void onEcho(const CanFrame &frame);
    void onTrouble();
    // Forgets every frame without calling its `done`.
    void clear();

private:
    struct Tracked
    {
        CanFrame frame;
        Done done;
        Time sent;
    };

    void review();

    Scheduler &m_scheduler;
    bool m_getsEchoes;
    std::function<bool()> m_hasBacklog;
    std::deque<Tracked> m_tracked;
    Timer m_timer;
};

} // namespace rigdeck
