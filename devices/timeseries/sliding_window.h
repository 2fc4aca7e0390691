#pragma once

#include "devices/history/samples.h"

namespace rigdeck {

// The figures of a signal over one stretch of time. Those of two adjoining stretches can be joined.
struct SignalFigures
{
    double seconds = 0;
    double area = 0;
    double moment = 0; // the integral of the value times the seconds since the stretch began
    double min = std::numeric_limits<double>::infinity();
    double max = -std::numeric_limits<double>::infinity();

    // The straight line between two samples.
    static SignalFigures between(Sample from, Sample to);
    SignalFigures followedBy(const SignalFigures &next) const;

    double mean() const { return min == max ? min : area / seconds; }
    // The slope of the line that fits best by least squares, per second.
    double slope() const;
};

// Holds the last seconds of a signal that runs in straight lines, and gives their figures in constant time on
// average. Nothing is ever subtracted, so a huge value leaves no rounding error behind once it has passed. It
// is a value, for one thread at a time.
class SlidingWindow
{
public:
    // Beyond this many lines, neighbours are merged. The window's far edge is then only approximate.
    static constexpr std::size_t maxExactLines = 65'536;

    explicit SlidingWindow(Duration length = {}) : m_length(length) {}

    Duration length() const { return m_length; }
    // Each line begins at the time at which the one before it ended.
    void append(Sample from, Sample to);
    // The figures of the window that ends with this further line, or nothing if the window is not yet full.
    // The line is not kept, but no later call may end earlier.
    std::optional<SignalFigures> endingWith(Sample from, Sample to);

private:
    struct Line
    {
        Sample from;
        Sample to;
        SignalFigures own;
        SignalFigures onward{}; // from here to the end of the older lines
    };

    void makeAllOlder();

    Duration m_length;
    std::deque<Line> m_lines; // the older lines, then the newer ones
    std::size_t m_olderCount = 0;
    SignalFigures m_newer;
};

// The value of the straight line through two samples at a time between them.
Sample interpolated(Sample from, Sample to, Time time);

} // namespace rigdeck
