#include "devices/timeseries/time_function.h"

#include <cmath>

namespace rigdeck {

QStringList TimeFunction::names()
{
    return {"moving_mean", "moving_min", "moving_max", "rate", "lowpass", "integral"};
}

void TimeFunction::setSeconds(double seconds)
{
    const Duration length = allowedSeconds.contains(seconds) ? fromSeconds(seconds) : Duration();
    if (length == m_window.length())
        return;
    m_window = SlidingWindow(length);
    restart();
}

void TimeFunction::add(Sample sample, bool resets)
{
    if (m_latest && sample.time <= m_latest->time)
        sample.time = m_latest->time;
    else if (m_latest)
        keepLatest();
    m_latest = sample;
    m_value = calculate(resets);
}

void TimeFunction::restart()
{
    if (m_kind == Kind::Integral)
        return;
    m_window = SlidingWindow(m_window.length());
    m_previous = m_latest = std::nullopt;
    m_value = notANumber;
}

bool TimeFunction::isFilling() const
{
    return warmUp() > Duration() && m_latest && !std::isnan(m_latest->value) && std::isnan(m_value);
}

void TimeFunction::keepLatest()
{
    if (std::isnan(m_latest->value)) {
        if (m_previous)
            m_window = SlidingWindow(m_window.length());
        m_previous.reset();
        return;
    }
    if (m_previous && warmUp() > Duration())
        m_window.append(*m_previous, endOfLine());
    m_state = m_value;
    m_previous = m_latest;
}

double TimeFunction::calculate(bool resets)
{
    if (std::isnan(m_latest->value))
        return notANumber;
    if (m_kind == Kind::Integral)
        return resets ? 0
                      : m_state + (m_previous ? SignalFigures::between(*m_previous, endOfLine()).area : 0);
    if (m_window.length() == Duration())
        return notANumber;
    if (m_kind == Kind::Lowpass)
        return m_previous ? filtered() : m_latest->value;
    return m_previous ? windowFigure() : notANumber;
}

double TimeFunction::windowFigure()
{
    const std::optional<SignalFigures> figures = m_window.endingWith(*m_previous, endOfLine());
    if (!figures)
        return notANumber;
    if (m_kind == Kind::MovingMin)
        return std::min(figures->min, m_latest->value);
    if (m_kind == Kind::MovingMax)
        return std::max(figures->max, m_latest->value);
    return m_kind == Kind::Rate ? figures->slope() : figures->mean();
}

// This is the exact response of a first-order filter to a straight line, so it does not depend on the pace.
double TimeFunction::filtered() const
{
    const double steps = toSeconds(m_latest->time - m_previous->time) / toSeconds(m_window.length());
    const double gain = -std::expm1(-steps);
    return m_state + gain * (m_previous->value - m_state) +
           (endOfLine().value - m_previous->value) * (1 - gain / steps);
}

} // namespace rigdeck
