#pragma once

#include "devices/links/can/virtual_can_hub.h"
#include "devices/simulation/injected_fault.h"

#include <deque>

namespace rigdeck {

// One simulator's place on a virtual bus, where faults are done to its frames.
class CanTap
{
public:
    CanTap(VirtualCanHub &hub, Scheduler &scheduler);

    // For a new simulator. The last one hears nothing more.
    CanPort &plugIn();
    void pullOut() { m_port.reset(); }
    void setFaults(const InjectedFaults &faults);

private:
    class Port : public CanPort
    {
    public:
        explicit Port(CanTap &tap) : m_tap(tap) {}
        void send(const CanFrame &frame) override { m_tap.send(frame); }
        using CanPort::dispatch;

    private:
        CanTap &m_tap;
    };

    void send(CanFrame frame);
    void sendLateFrames(Time upTo);

    VirtualCanHub &m_hub;
    Scheduler &m_scheduler;
    std::unique_ptr<Port> m_port;
    InjectedFaults m_faults;
    std::deque<std::pair<Time, CanFrame>> m_late;
    Timer m_lateTimer;
};

} // namespace rigdeck
