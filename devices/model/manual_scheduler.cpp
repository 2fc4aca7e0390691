#include "devices/model/manual_scheduler.h"

namespace rigdeck {

class ManualScheduler::ManualAlarm : public Alarm
{
public:
    ManualAlarm(std::list<Entry> &entries, std::function<void()> ring)
        : m_entries(entries), m_entry(entries.insert(entries.end(), {std::nullopt, std::move(ring)}))
    {
    }
    ~ManualAlarm() override { m_entries.erase(m_entry); }

    void set(Time due) override { m_entry->due = due; }
    void cancel() override { m_entry->due.reset(); }

private:
    std::list<Entry> &m_entries;
    std::list<Entry>::iterator m_entry;
};

std::unique_ptr<Scheduler::Alarm> ManualScheduler::createAlarm(std::function<void()> ring)
{
    return std::make_unique<ManualAlarm>(m_entries, std::move(ring));
}

void ManualScheduler::later(Duration delay, std::function<void()> action)
{
    m_entries.push_back({m_now + delay, std::move(action), true});
}

void ManualScheduler::advance(Duration duration)
{
    const Time end = m_now + duration;
    const auto dueOf = [](const Entry &entry) { return entry.due.value_or(Time::max()); };
    for (;;) {
        const auto next = std::ranges::min_element(m_entries, {}, dueOf);
        if (next == m_entries.end() || dueOf(*next) > end)
            break;
        m_now = std::max(m_now, dueOf(*next));
        next->due.reset();
        const std::function<void()> ring = next->ring;
        if (next->once)
            m_entries.erase(next);
        ring();
    }
    m_now = end;
}

} // namespace rigdeck
