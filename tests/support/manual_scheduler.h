#pragma once

#include "devices/model/scheduler.h"

#include <list>
#include <optional>

namespace rigdeck::test {

// Time that passes only when a test says so.
class ManualScheduler : public Scheduler
{
public:
    Time now() const override { return m_now; }
    std::unique_ptr<Alarm> createAlarm(std::function<void()> ring) override;

    void later(Duration delay, std::function<void()> action);
    void advance(Duration duration);

private:
    struct Entry
    {
        std::optional<Time> due;
        std::function<void()> ring;
        bool once = false;
    };
    class ManualAlarm;

    Time m_now = Time(1000h);
    std::list<Entry> m_entries;
};

} // namespace rigdeck::test
