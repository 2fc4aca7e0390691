#pragma once

#include "devices/timeseries/statistics.h"

namespace rigdeck {

// The state of one call of a function over a measurement's span, such as "mean_of(battery.power)". It needs
// no more memory for a long span than for a short one. It is a value, which a Formula owns.
class SpanFunction
{
public:
    enum class Kind { Mean, Min, Max, Rms, Deviation, Integral, First, Last };

    // As expressions spell them, in the order of Kind.
    static QStringList names();

    explicit SpanFunction(Kind kind) : m_kind(kind) {}

    // Makes each value count for as long as it holds, as a setting does.
    void setHeld(bool isHeld) { m_isHeld = isHeld; }
    // The next sample stands for the value at `start`.
    void begin(Time start);
    // Of the samples after `end`, only the first is used. It is the only evidence about the last moments.
    void endAt(Time end) { m_end = end; }
    // A sample that is no later than the last one replaces it. NaN marks a gap.
    void add(Sample sample);
    // NaN until the span has an end, and if it has a gap.
    double value() const;

private:
    // The figures of the samples so far.
    struct Sums
    {
        RunningStatistics statistics;
        std::optional<Sample> first;
        std::optional<Sample> last;
        double area = 0;
        bool hasGap = false;
    };

    void include(Sums &sums, Sample sample) const;
    double figureOf(const Sums &sums) const;

    Kind m_kind;
    bool m_isHeld = false;
    std::optional<Time> m_start;
    std::optional<Time> m_end;
    Sums m_sums; // without the latest sample
    std::optional<Sample> m_latest;
    std::optional<Sample> m_afterEnd;
};

} // namespace rigdeck
