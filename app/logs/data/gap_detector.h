#pragma once

#include "devices/model/scheduler.h"

#include <algorithm>
#include <array>
#include <optional>

namespace rigdeck {

// A small value that detects gaps in a series of times. A log has no row while an instrument is silent, so a
// step counts as a silence if it is over a second, and over three times the longest of the last few.
class GapDetector
{
public:
    // Takes the next time. Returns when the silence before it began, if there was one.
    std::optional<Time> advance(Time time)
    {
        const Time last = m_last.value_or(time);
        m_last = time;
        const Duration step = time - last;
        if (step > minSilence) {
            const Duration before = usual();
            // Three long steps in a row mean that the rate has changed.
            if (before > Duration() && step > 3 * before && ++m_silencesRunning < 3)
                return last + before;
        }
        m_silencesRunning = 0;
        if (step > Duration())
            m_steps[m_stepCount++ % m_steps.size()] = step;
        return std::nullopt;
    }

    // Whether the latest value no longer holds at this later time.
    bool isStaleAt(Time time) const
    {
        return !m_last || (time - *m_last > minSilence && time - *m_last > 3 * usual());
    }

private:
    static constexpr Duration minSilence = 1s;

    Duration usual() const { return std::ranges::max(m_steps); }

    std::optional<Time> m_last;
    std::array<Duration, 4> m_steps{};
    std::size_t m_stepCount = 0;
    int m_silencesRunning = 0;
};

} // namespace rigdeck
