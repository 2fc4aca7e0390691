#include "app/logs/reading/csv/time_blocks.h"

#include <algorithm>
#include <chrono>
#include <utility>

namespace rigdeck {
namespace {

// Beyond this, a shifted time could overflow.
constexpr Duration maxShift = std::chrono::years(20);

} // namespace

void TimeBlocks::join(std::span<Time> times, std::span<const qint64> lines)
{
    if (!m_blockStart && !times.empty())
        m_blockStart = m_previous = m_beforePrevious = times.front();
    for (std::size_t index = 0; index < times.size(); ++index) {
        const Time time = times[index];
        if (time < m_previous && index + 1 < times.size() &&
            !std::ranges::binary_search(m_otherTableLines, lines[index]) &&
            beginsBlock(time, times[index + 1], lines[index] > m_previousLine + 1)) {
            const Duration lastStep = std::max(m_previous - m_beforePrevious, Duration());
            m_shift += m_previous + lastStep - time;
            m_blockStart = m_previous = time;
            if (m_restarts++ == 0)
                m_firstRestartLine = lines[index];
        }
        m_beforePrevious = std::exchange(m_previous, time);
        m_previousLine = lines[index];
        times[index] += m_shift;
    }
    m_otherTableLines.clear();
}

// The time must fall behind two rows and stay there, so that neither one row that jumps ahead nor one that
// falls back counts. It must also land near where the block began, though less near after a header.
bool TimeBlocks::beginsBlock(Time time, Time next, bool followsOtherLines) const
{
    if (time > m_beforePrevious || next < time || next > m_previous ||
        m_previous - time > (maxShift - m_shift) / 2 ||
        m_previous - m_beforePrevious > (maxShift - m_shift) / 2)
        return false;
    const Duration length = m_previous - *m_blockStart;
    return followsOtherLines ? time - *m_blockStart <= length / 2
                             : std::chrono::abs(time - *m_blockStart) <= length / 10;
}

} // namespace rigdeck
