#include "devices/model/manual_scheduler.h"

namespace rigdeck {

// An alarm that is an entry in its ManualScheduler's list. The caller of createAlarm() owns it.
class ManualScheduler::ManualAlarm : public Alarm
{
public:
    ManualAlarm(ManualScheduler &owner, std::function<void()> ring)
        : m_owner(owner),
          m_entry(owner.m_entries.insert(owner.m_entries.end(), {std::nullopt, std::move(ring)}))
    {
    }
    ~ManualAlarm() override { m_owner.m_entries.erase(m_entry); }

    void set(Time due) override
    {
        m_entry->due = due;
        m_owner.m_nothingBefore = std::min(m_owner.m_nothingBefore, due);
    }
    void cancel() override { m_entry->due.reset(); }

private:
    ManualScheduler &m_owner;
    std::list<Entry>::iterator m_entry;
};

std::unique_ptr<Scheduler::Alarm> ManualScheduler::createAlarm(std::function<void()> ring)
{
    return std::make_unique<ManualAlarm>(*this, std::move(ring));
}

void ManualScheduler::later(Duration delay, std::function<void()> action)
{
    m_entries.push_back({m_now + delay, std::move(action), true});
    m_nothingBefore = std::min(m_nothingBefore, m_now + delay);
}

void ManualScheduler::advance(Duration duration)
{
    const Time end = m_now + duration;
    const auto dueOf = [](const Entry &entry) { return entry.due.value_or(Time::max()); };
    while (m_nothingBefore <= end) {
        const auto next = std::ranges::min_element(m_entries, {}, dueOf);
        m_nothingBefore = next == m_entries.end() ? Time::max() : dueOf(*next);
        if (m_nothingBefore > end)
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
