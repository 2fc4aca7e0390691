#pragma once

#include "devices/model/scheduler.h"

#include <list>
#include <optional>

namespace rigdeck {

// Time that passes only when it is told to: by a trace, or by a test.
class ManualScheduler : public Scheduler
{
public:
    Time now() const override { return m_now; }
    std::unique_ptr<Alarm> createAlarm(std::function<void()> ring) override;

    void later(Duration delay, std::function<void()> action);
    void advance(Duration duration);
    // Rings nothing on the way. What was due rings at the next advance.
    void leapTo(Time time) { m_now = time; }

private:
    struct Entry
    {
        std::optional<Time> due;
        std::function<void()> ring;
        bool once = false;
    };
    class ManualAlarm;

    Time m_now = Time(1000h);
    Time m_nothingBefore = Time::min(); // spares a trace the search at each of its frames
    std::list<Entry> m_entries;
};

} // namespace rigdeck
