#pragma once

#include "devices/timeseries/sliding_window.h"

#include <QStringList>

namespace rigdeck {

// The state of one call of a function of time, such as "rate(temps.ch1, 10)". It works on the line through
// the samples and not on their count, so a millisecond's difference between a live time stamp and a logged
// one changes next to nothing. It is a value, which a Formula owns.
class TimeFunction
{
public:
    enum class Kind { MovingMean, MovingMin, MovingMax, Rate, Lowpass, Integral };

    static constexpr Range allowedSeconds{0.001, 86'400};

    // As expressions spell them, in the order of Kind.
    static QStringList names();

    explicit TimeFunction(Kind kind) : m_kind(kind) {}

    Kind kind() const { return m_kind; }
    // Makes each value hold until the next sample, as a setting does.
    void setHeld(bool isHeld) { m_isHeld = isHeld; }
    // Sets the window or the time constant. A change starts the function afresh.
    void setSeconds(double seconds);
    // A sample that is no later than the last one replaces it, because the readings of one measuring cycle
    // arrive one by one. NaN marks a gap. `resets` sets an integral to 0.
    void add(Sample sample, bool resets = false);
    // Forgets the past. An integral is not affected.
    void restart();

    double value() const { return m_value; }
    // For how long it needs samples before it has a value.
    Duration warmUp() const { return m_kind < Kind::Lowpass ? m_window.length() : Duration(); }
    // Whether it has a valid sample, but not yet a full window.
    bool isFilling() const;

private:
    Sample endOfLine() const { return {m_latest->time, m_isHeld ? m_previous->value : m_latest->value}; }
    void keepLatest();
    double calculate(bool resets);
    double windowFigure();
    double filtered() const;

    Kind m_kind;
    bool m_isHeld = false;
    SlidingWindow m_window;
    std::optional<Sample> m_previous; // nothing after a gap
    std::optional<Sample> m_latest;
    double m_state = 0; // the filter's output or the integral, at the last valid sample before the latest
    double m_value = notANumber;
};

} // namespace rigdeck
