#include "app/sequences/running/run_progress.h"

namespace rigdeck {

// Only whole rounds of the outermost loop that has had one are alike, and so comparable.
void RunProgress::onRoundEnded(std::size_t depth, Duration elapsed)
{
    if (depth > m_shallowestRound || m_done.weight() <= 0)
        return;
    m_shallowestRound = depth;
    const double seconds = toSeconds(elapsed - m_idle);
    const double waitsLeft = std::max(0.0, m_planned.waits - m_done.waits);
    const double secondsLeft = std::max(0.0, m_planned.seconds - m_done.seconds);
    const double unplanned = std::max(0.0, seconds - m_done.seconds);
    m_expectedSeconds =
        seconds + secondsLeft +
        unplanned * (m_done.waits > 0 ? waitsLeft / m_done.waits : secondsLeft / m_done.seconds);
}

void RunProgress::describe(SequenceStatus &status, Duration elapsed, double secondsOfPresentStep) const
{
    constexpr double maxSecondsLeft = 1e9;
    if (m_planned.weight() > 0)
        status.share = std::min(1.0, (m_done.weight() + secondsOfPresentStep) / m_planned.weight());
    const double planned = m_planned.seconds - m_done.seconds - secondsOfPresentStep;
    const double expected = m_expectedSeconds.value_or(0) - toSeconds(elapsed - m_idle);
    status.timeLeft = fromSeconds(std::clamp(std::max(planned, expected), 0.0, maxSecondsLeft));
    status.isTimeLeftAMinimum = m_planned.waits > m_done.waits && expected <= std::max(planned, 0.0);
}

} // namespace rigdeck
