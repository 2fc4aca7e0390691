#include "tests/explorer/wire.h"

#include "tests/explorer/wire_links.h"

namespace rigdeck::explorer {
namespace {

constexpr Duration frameTime = 250us;
constexpr Duration lateness = 3500ms;

// The judge makes no allowance for a fault that Rigdeck promises to get past.
bool isHarmless(InjectedFault fault)
{
    return fault == InjectedFault::Stray;
}

} // namespace

Wire::Wire(EventClock &clock, Dice &dice, Kind kind, const StandIns &all)
    : m_clock(clock), m_kind(kind), m_all(all), m_queueLength(dice.percent(50) ? 10 : 100),
      m_reportsFailureLater(dice.percent(40)), m_echoes(kind == Kind::Serial && dice.percent(12)),
      m_latency(dice.among(std::array{200us, 1000us, 4000us})),
      m_transmitter(clock, [this] { transmitNext(); })
{
}

QJsonObject Wire::entry() const
{
    if (m_kind == Kind::Can)
        return {{"name", "can"}, {"type", "can"}, {"interface", "none"}, {"bitrate", 500'000}};
    if (m_kind == Kind::Tcp)
        return {{"name", "lan"}, {"type", "modbus-tcp"}, {"host", "127.0.0.1"}};
    return {{"name", "rs485"}, {"type", "modbus-rtu"}, {"port", "none"}};
}

std::unique_ptr<Link> Wire::createLink()
{
    return createWireLink(m_clock, *this);
}

bool Wire::sendFromHost(const CanFrame &frame, std::function<void(bool)> done)
{
    if (m_outgoing.size() >= m_queueLength || m_faults.contains(InjectedFault::BusOff)) {
        if (m_reportsFailureLater)
            m_clock.later({}, [done] { done(false); });
        return m_reportsFailureLater;
    }
    m_outgoing.push_back({frame, m_clock.now(), std::move(done)});
    if (!m_transmitter.isActive())
        m_transmitter.startOnce(frameTime);
    return true;
}

// While no node acknowledges frames, the adapter keeps them in its queue. It sends them all when the bus is
// back.
void Wire::transmitNext()
{
    if (m_outgoing.empty() || m_faults.contains(InjectedFault::QueueFull))
        return;
    const Outgoing outgoing = m_outgoing.front();
    m_outgoing.pop_front();
    m_transmitter.startOnce(frameTime);
    m_sentAt = outgoing.sentAt;
    const bool isLost = takeGlitch() != Glitch::None;
    for (const std::unique_ptr<StandIn> &standIn : m_all) {
        if (&standIn->wire == this && standIn->hasPower() &&
            !standIn->faults.contains(InjectedFault::Silence) && !isLost)
            standIn->receive(outgoing.frame);
    }
    outgoing.done(true);
}

void Wire::sendToHost(StandIn &sender, CanFrame frame)
{
    using enum InjectedFault;
    const InjectedFaults &faults = sender.faults;
    if (!sender.hasPower() || faults.contains(Silence) || faults.contains(Corrupt) || isUnplugged() ||
        m_faults.contains(BusOff) || takeGlitch() != Glitch::None)
        return;
    if (faults.contains(Cut))
        frame.data.truncate(frame.data.size() / 2);
    // Frames keep their order, so those behind a late one are late too.
    Time &arrival = m_lastArrivals[&sender];
    arrival =
        std::max(arrival + frameTime, m_clock.now() + m_latency + (faults.contains(Late) ? lateness : 0s));
    if (arrival - m_clock.now() > 100ms)
        sender.lastFaultTime = std::max(sender.lastFaultTime, arrival);
    std::vector<CanFrame> frames(faults.contains(Duplicate) ? 2 : 1, frame);
    if (faults.contains(Foreign))
        frames.push_back({frame.extended ? frame.id ^ 0x10000 : frame.id, true, inverted(frame.data)});
    m_clock.later(arrival - m_clock.now(), [this, frames = std::move(frames)] {
        for (const CanFrame &each : frames) {
            if (onFrame)
                onFrame(each);
        }
    });
}

void Wire::setFault(StandIn &target, InjectedFault fault, bool isOn)
{
    // An echo belongs to the adapter, which is drawn with the wire.
    if (fault == InjectedFault::Echo)
        return;
    // The supplies of a chain have one connection, but each has its own power.
    StandIn &owner = m_kind == Kind::Can || fault == InjectedFault::PowerOff ? target : *unitAt(target.unit);
    InjectedFaults &faults = strikesTheLink(fault) ? m_faults : owner.faults;
    if (isOn ? !faults.insert(fault).second : faults.erase(fault) == 0)
        return;
    if (isHarmless(fault))
        return;
    Time &lastFaultTime = strikesTheLink(fault) ? m_lastFaultTime : owner.lastFaultTime;
    lastFaultTime = std::max(lastFaultTime, m_clock.now());
    if (fault == InjectedFault::PowerOff)
        owner.losePower();
    if (fault == InjectedFault::Unplugged && isOn) {
        m_outgoing.clear();
        if (onUnplugged)
            onUnplugged();
    }
    m_transmitter.startOnce(frameTime);
}

void Wire::endFaults()
{
    m_glitch = Glitch::None;
    for (const std::unique_ptr<StandIn> &standIn : m_all) {
        InjectedFaults all = m_faults;
        all.insert(standIn->faults.begin(), standIn->faults.end());
        for (const InjectedFault fault : &standIn->wire == this ? all : InjectedFaults())
            setFault(*standIn, fault, false);
    }
}

void Wire::planGlitch(Glitch glitch, int after)
{
    m_glitch = glitch;
    m_messagesBeforeGlitch = after;
}

bool Wire::isHealthySince(const StandIn &standIn, Time since) const
{
    const auto isHealthy = [since](const StandIn &each) {
        return std::ranges::all_of(each.faults, isHarmless) && each.lastFaultTime < since;
    };
    return m_faults.empty() && m_lastFaultTime < since && isHealthy(standIn) && standIn.isWhereListed() &&
           (m_kind == Kind::Can || isHealthy(*unitAt(standIn.unit)));
}

bool Wire::isAllHealthySince(Time since) const
{
    return std::ranges::all_of(
        m_all, [&](const auto &each) { return &each->wire != this || isHealthySince(*each, since); });
}

bool Wire::mayHaveLostSince(const StandIn &standIn, Time since) const
{
    return m_lastGlitch >= since || !standIn.faults.empty() || standIn.lastFaultTime >= since;
}

Wire::Glitch Wire::takeGlitch()
{
    if (m_glitch == Glitch::None || m_messagesBeforeGlitch-- > 0)
        return Glitch::None;
    m_lastFaultTime = m_lastGlitch = m_clock.now();
    return std::exchange(m_glitch, Glitch::None);
}

StandIn *Wire::unitAt(int unit) const
{
    const auto found = std::ranges::find_if(
        m_all, [&](const auto &each) { return &each->wire == this && each->unit == unit; });
    return found == m_all.end() ? nullptr : found->get();
}

} // namespace rigdeck::explorer
