#include "devices/links/can/can_send_tracker.h"

namespace rigdeck {
namespace {

// A USB adapter takes a few milliseconds to report a failed write.
constexpr Duration errorReportDelay = 20ms;
constexpr Duration maxWait = 250ms;
constexpr Duration reviewPeriod = 5ms;

} // namespace

CanSendTracker::CanSendTracker(Scheduler &scheduler, bool getsEchoes, std::function<bool()> hasBacklog)
    : m_scheduler(scheduler), m_getsEchoes(getsEchoes), m_hasBacklog(std::move(hasBacklog)),
      m_timer(scheduler, [this] { review(); })
{
}

void CanSendTracker::track(const CanFrame &frame, const Done &done)
{
    m_tracked.push_back({frame, done, m_scheduler.now()});
    if (!m_timer.isActive())
        m_timer.startEvery(reviewPeriod);
}

void CanSendTracker::onEcho(const CanFrame &frame)
{
    const auto found = std::ranges::find(m_tracked, frame, &Tracked::frame);
    if (found == m_tracked.end())
        return;
    const Done done = std::move(found->done);
    m_tracked.erase(found);
    done(true);
}

void CanSendTracker::onTrouble()
{
    if (m_getsEchoes)
        return;
    for (const Tracked &tracked : std::exchange(m_tracked, {}))
        tracked.done(false);
}

void CanSendTracker::clear()
{
    m_tracked.clear();
    m_timer.stop();
}

void CanSendTracker::review()
{
    while (!m_tracked.empty()) {
        const Duration age = m_scheduler.now() - m_tracked.front().sent;
        const bool hasLeft = !m_getsEchoes && age >= errorReportDelay && !m_hasBacklog();
        if (!hasLeft && age < maxWait)
            return;
        const Done done = std::move(m_tracked.front().done);
        m_tracked.pop_front();
        done(hasLeft);
    }
    m_timer.stop();
}

} // namespace rigdeck
