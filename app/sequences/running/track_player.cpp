#include "app/sequences/running/track_player.h"

#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck {

TrackPlayer::TrackPlayer(const Track &track, const Item &item, int decimals, double held)
    : m_track(track), m_maySkip(canBeRamped(item)), m_isAction(item.role == Role::Action),
      m_decimals(decimals), m_held(held)
{
    if (std::isnan(track.points.front().value))
        m_written = held;
}

std::optional<double> TrackPlayer::take(Duration elapsed)
{
    if (isDone() || elapsed < nextDue())
        return std::nullopt;
    const std::vector<Track::Point> &points = m_track.points;
    const std::size_t reached =
        m_maySkip ? std::ranges::upper_bound(points, elapsed, {}, &Track::Point::at) - points.begin()
                  : m_next + 1;
    double value = points[reached - 1].value;
    if (m_track.isSloped && reached < points.size()) {
        value = onSlope(reached, elapsed);
        m_nextTick = std::min((elapsed / slopePeriod + 1) * slopePeriod, points[reached].at);
    } else if (!m_track.isSloped) {
        m_skipped += reached - 1 - m_next;
    }
    m_next = reached;
    return std::exchange(m_written, value) != value || m_isAction ? std::optional(value) : std::nullopt;
}

double TrackPlayer::onSlope(std::size_t after, Duration elapsed) const
{
    const Track::Point &before = m_track.points[after - 1];
    const Track::Point &next = m_track.points[after];
    const double from = std::isnan(before.value) ? m_held : before.value;
    const double value =
        std::lerp(from, next.value, toSeconds(elapsed - before.at) / toSeconds(next.at - before.at));
    return std::clamp(roundTo(value, m_decimals), std::min(from, next.value), std::max(from, next.value));
}

} // namespace rigdeck
