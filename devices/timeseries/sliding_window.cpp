#include "devices/timeseries/sliding_window.h"

#include <cmath>

namespace rigdeck {

SignalFigures SignalFigures::between(Sample from, Sample to)
{
    const double seconds = toSeconds(to.time - from.time);
    return {seconds, seconds * (from.value + to.value) / 2,
            seconds * seconds * (from.value + 2 * to.value) / 6, std::min(from.value, to.value),
            std::max(from.value, to.value)};
}

SignalFigures SignalFigures::followedBy(const SignalFigures &next) const
{
    return {seconds + next.seconds, area + next.area, moment + next.moment + seconds * next.area,
            std::min(min, next.min), std::max(max, next.max)};
}

double SignalFigures::slope() const
{
    return min == max ? 0 : 12 * (moment - area * seconds / 2) / (seconds * seconds * seconds);
}

void SlidingWindow::append(Sample from, Sample to)
{
    const SignalFigures own = SignalFigures::between(from, to);
    m_newer = m_newer.followedBy(own);
    const bool merges = m_lines.size() >= maxExactLines && m_lines.size() > m_olderCount &&
                        to.time - m_lines.back().from.time < m_length / (maxExactLines / 2);
    if (merges)
        m_lines.back() = {m_lines.back().from, to, m_lines.back().own.followedBy(own)};
    else
        m_lines.push_back({from, to, own});
}

std::optional<SignalFigures> SlidingWindow::endingWith(Sample from, Sample to)
{
    const Time start = to.time - m_length;
    if ((m_lines.empty() ? from : m_lines.front().from).time > start)
        return std::nullopt;
    for (; !m_lines.empty(); m_lines.pop_front(), --m_olderCount) {
        if (m_olderCount == 0)
            makeAllOlder();
        if (const Line &first = m_lines.front(); first.to.time > start) {
            return SignalFigures::between(interpolated(first.from, first.to, start), first.to)
                .followedBy(m_olderCount > 1 ? m_lines[1].onward : SignalFigures())
                .followedBy(m_newer)
                .followedBy(SignalFigures::between(from, to));
        }
    }
    return SignalFigures::between(interpolated(from, to, start), to);
}

void SlidingWindow::makeAllOlder()
{
    SignalFigures onward;
    for (auto line = m_lines.rbegin(); line != m_lines.rend(); ++line)
        line->onward = onward = line->own.followedBy(onward);
    m_olderCount = m_lines.size();
    m_newer = {};
}

Sample interpolated(Sample from, Sample to, Time time)
{
    return {time,
            std::lerp(from.value, to.value, toSeconds(time - from.time) / toSeconds(to.time - from.time))};
}

} // namespace rigdeck
