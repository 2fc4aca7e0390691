#include "tests/explorer/event_clock.h"

namespace rigdeck::explorer {

class EventClock::ClockAlarm : public Alarm
{
public:
    ClockAlarm(EventClock &clock, std::function<void()> ring)
        : m_clock(clock), m_slot(std::make_shared<Slot>(Slot{std::move(ring)}))
    {
    }
    ~ClockAlarm() override { m_slot->dueEvent = 0; }

    void set(Time due) override { m_clock.enqueue(due, m_slot); }
    void cancel() override { m_slot->dueEvent = 0; }

private:
    EventClock &m_clock;
    std::shared_ptr<Slot> m_slot;
};

std::unique_ptr<Scheduler::Alarm> EventClock::createAlarm(std::function<void()> ring)
{
    return std::make_unique<ClockAlarm>(*this, std::move(ring));
}

void EventClock::later(Duration delay, std::function<void()> action)
{
    enqueue(m_now + delay, std::make_shared<Slot>(Slot{std::move(action)}));
}

bool EventClock::step(Time end)
{
    while (!m_events.empty() && m_events.top().due <= end) {
        const QueuedEvent event = m_events.top();
        m_events.pop();
        if (event.slot->dueEvent != event.number)
            continue;
        m_now = event.due;
        event.slot->action();
        return true;
    }
    m_now = end;
    return false;
}

void EventClock::enqueue(Time due, const std::shared_ptr<Slot> &slot)
{
    slot->dueEvent = ++m_eventCount;
    m_events.push({std::max(due, m_now), m_eventCount, slot});
}

} // namespace rigdeck::explorer
