#pragma once

#include "devices/model/scheduler.h"

#include <list>
#include <optional>

namespace rigdeck {

// A Scheduler whose time passes only when its owner, a TracePlayer or a test, advances it. Alarms ring inside
// advance(), on the caller's thread.
class ManualScheduler : public Scheduler
{
public:
    Time now() const override { return m_now; }
    std::unique_ptr<Alarm> createAlarm(std::function<void()> ring) override;

    void later(Duration delay, std::function<void()> action);
    void advance(Duration duration);
    // Sets the time without ringing any alarm. Alarms that have become due ring at the next advance().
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
    Time m_nothingBefore = Time::min(); // no alarm is due earlier; saves a search for each frame
    std::list<Entry> m_entries;
};

} // namespace rigdeck
