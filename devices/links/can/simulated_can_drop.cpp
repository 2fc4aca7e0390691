#include "devices/links/can/simulated_can_drop.h"

#include "devices/links/traffic.h"
#include "devices/simulation/simulator.h"

namespace rigdeck {
namespace {

constexpr Duration lateness = 3500ms;

// Returns a foreign frame that is as easy as possible to mistake for the instrument's own: it has the same
// number in the other format, or the neighbouring parameter group.
CanFrame lookalikeOf(const CanFrame &frame)
{
    return {frame.extended ? frame.id ^ 0x10000 : frame.id, true, inverted(frame.data)};
}

} // namespace

SimulatedCanDrop::SimulatedCanDrop(VirtualCanHub &hub, Scheduler &scheduler)
    : m_hub(hub), m_scheduler(scheduler),
      m_lateTimer(scheduler, [this] { sendLateFrames(m_scheduler.now()); })
{
    hub.listen([this](const CanFrame &frame, Time time) {
        if (m_port && !m_faults.contains(InjectedFault::Silence))
            m_port->dispatch(frame, time);
    });
}

// Replacing the port ensures that the previous simulator receives no more frames.
void SimulatedCanDrop::connect(SimulatorContext &context, bool /*isRestart*/)
{
    m_port = std::make_unique<ForwardingCanPort>([this](const CanFrame &frame) { send(frame); });
    context.can = m_port.get();
}

void SimulatedCanDrop::setFaults(const InjectedFaults &faults)
{
    m_faults = faults;
    if (!faults.contains(InjectedFault::Late))
        sendLateFrames(Time::max());
}

void SimulatedCanDrop::send(CanFrame frame)
{
    using enum InjectedFault;
    if (m_faults.contains(Foreign))
        m_hub.send(lookalikeOf(frame));
    if (m_faults.contains(Silence))
        return;
    // A controller checks the CRC, so a damaged frame reaches a program only as an error frame.
    if (m_faults.contains(Corrupt))
        return m_hub.sendError(BusError);
    if (m_faults.contains(Cut))
        frame.data.truncate(frame.data.size() / 2);
    if (m_faults.contains(Late)) {
        m_late.emplace_back(m_scheduler.now() + lateness, frame);
        return sendLateFrames(m_scheduler.now());
    }
    m_hub.send(frame);
    if (m_faults.contains(Duplicate))
        m_hub.send(frame);
}

void SimulatedCanDrop::sendLateFrames(Time upTo)
{
    for (; !m_late.empty() && m_late.front().first <= upTo; m_late.pop_front())
        m_hub.send(m_late.front().second);
    if (!m_late.empty())
        m_lateTimer.startOnce(m_late.front().first - m_scheduler.now());
}

} // namespace rigdeck
