#pragma once

#include "app/sequences/sequence.h"

namespace rigdeck {

// Turns one track into values to write. It is asked for a value only when the last write has been confirmed,
// so a slow instrument gets fewer values, each of them up to date. A StepRunner owns it, on the bus thread.
class TrackPlayer
{
public:
    static constexpr Duration slopePeriod = 100ms;

    // `held` is the item's present value.
    TrackPlayer(const Track &track, const Item &item, int decimals, double held);

    const Track &track() const { return m_track; }
    bool isDone() const { return m_next == m_track.points.size(); }
    // What to write now, if anything.
    std::optional<double> take(Duration elapsed);
    // The elapsed time at which take() may next have a value.
    Duration nextDue() const
    {
        return m_track.isSloped && m_nextTick ? *m_nextTick : m_track.points[m_next].at;
    }
    double nextValue() const { return m_track.points[m_next].value; }
    std::size_t rowsSkipped() const { return m_skipped; }

private:
    double onSlope(std::size_t after, Duration elapsed) const;

    const Track &m_track;
    bool m_maySkip; // late values may be skipped for a level, but not for a switch or an action
    bool m_isAction;
    int m_decimals;
    double m_held;
    std::size_t m_next = 0;
    std::size_t m_skipped = 0;
    std::optional<Duration> m_nextTick;
    std::optional<double> m_written;
};

} // namespace rigdeck
