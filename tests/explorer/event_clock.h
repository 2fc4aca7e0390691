#pragma once

#include "devices/model/scheduler.h"

#include <queue>
#include <vector>

namespace rigdeck::explorer {

// A scheduler whose simulated time jumps from one event to the next. Events that are due together run in the
// order in which they were set, so a scenario always replays the same way. The World owns it.
class EventClock : public Scheduler
{
public:
    static constexpr Time origin = Time(1000h);

    Time now() const override { return m_now; }
    std::unique_ptr<Alarm> createAlarm(std::function<void()> ring) override;
    void later(Duration delay, std::function<void()> action);
    // Runs the next event. Returns false, with the time at `end`, if none is due by then.
    bool step(Time end);

private:
    struct Slot
    {
        std::function<void()> action;
        quint64 dueEvent = 0; // this slot's other events in the queue have been cancelled
    };
    struct QueuedEvent
    {
        Time due;
        quint64 number = 0;
        std::shared_ptr<Slot> slot;

        bool operator<(const QueuedEvent &other) const
        {
            return std::tie(due, number) > std::tie(other.due, other.number);
        }
    };
    class ClockAlarm;

    void enqueue(Time due, const std::shared_ptr<Slot> &slot);

    Time m_now = origin;
    quint64 m_eventCount = 0;
    std::priority_queue<QueuedEvent> m_events;
};

} // namespace rigdeck::explorer
