#pragma once

#include "devices/links/can/virtual_can_hub.h"
#include "devices/simulation/simulated_endpoint.h"

#include <deque>

namespace rigdeck {

// Connects one simulator to a VirtualCanHub, and applies the injected faults to its frames. A SimulatedLink
// owns it, on the main thread of "rigdeck simulate".
class SimulatedCanDrop : public SimulatedDrop
{
public:
    SimulatedCanDrop(VirtualCanHub &hub, Scheduler &scheduler);

    void connect(SimulatorContext &context, bool isRestart) override;
    void disconnect() override { m_port.reset(); }
    void setFaults(const InjectedFaults &faults) override;

private:
    void send(CanFrame frame);
    void sendLateFrames(Time upTo);

    VirtualCanHub &m_hub;
    Scheduler &m_scheduler;
    std::unique_ptr<ForwardingCanPort> m_port;
    InjectedFaults m_faults;
    std::deque<std::pair<Time, CanFrame>> m_late;
    Timer m_lateTimer;
};

} // namespace rigdeck
