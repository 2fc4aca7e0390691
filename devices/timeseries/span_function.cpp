#include "devices/timeseries/span_function.h"

#include "devices/timeseries/sliding_window.h"

#include <cmath>

namespace rigdeck {

QStringList SpanFunction::names()
{
    return {"mean_of", "min_of", "max_of", "rms_of", "stdev_of", "integral_of", "first_of", "last_of"};
}

void SpanFunction::begin(Time start)
{
    m_start = start;
    m_end.reset();
    m_sums = {};
    m_latest = m_afterEnd = std::nullopt;
}

void SpanFunction::add(Sample sample)
{
    if (!m_start)
        return;
    if (!m_latest) {
        m_latest = {*m_start, sample.value};
    } else if (m_end && sample.time > *m_end) {
        if (!m_afterEnd || sample.time <= m_afterEnd->time)
            m_afterEnd = sample;
    } else if (sample.time <= m_latest->time) {
        m_latest->value = sample.value;
    } else {
        include(m_sums, *std::exchange(m_latest, sample));
    }
}

double SpanFunction::value() const
{
    if (!m_end || !m_latest || (m_afterEnd && std::isnan(m_afterEnd->value)))
        return notANumber;
    Sums sums = m_sums;
    include(sums, *m_latest);
    if (m_isHeld) {
        include(sums, {*m_end, m_latest->value});
    } else {
        const Sample end =
            m_afterEnd ? interpolated(*m_latest, *m_afterEnd, *m_end) : Sample{*m_end, m_latest->value};
        sums.area += SignalFigures::between(*m_latest, end).area;
    }
    if (m_afterEnd) {
        sums.statistics.add(m_afterEnd->value, m_isHeld ? 0 : 1);
        sums.last = m_afterEnd;
    }
    return sums.hasGap ? notANumber : figureOf(sums);
}

void SpanFunction::include(Sums &sums, Sample sample) const
{
    sums.hasGap = sums.hasGap || std::isnan(sample.value);
    if (sums.last && m_isHeld) {
        const double seconds = toSeconds(sample.time - sums.last->time);
        sums.statistics.add(sums.last->value, seconds);
        sums.area += sums.last->value * seconds;
    } else if (sums.last) {
        sums.area += SignalFigures::between(*sums.last, sample).area;
    }
    sums.statistics.add(sample.value, m_isHeld ? 0 : 1);
    sums.first = sums.first.value_or(sample);
    sums.last = sample;
}

double SpanFunction::figureOf(const Sums &sums) const
{
    const RunningStatistics &statistics = sums.statistics;
    const auto count = static_cast<double>(statistics.count());
    switch (m_kind) {
    case Kind::Mean:
        return statistics.mean();
    case Kind::Min:
        return statistics.min();
    case Kind::Max:
        return statistics.max();
    case Kind::Rms:
        return std::hypot(statistics.mean(), std::sqrt(statistics.variance()));
    case Kind::Deviation:
        return count < 2 ? notANumber
                         : std::sqrt(statistics.variance() * (m_isHeld ? 1 : count / (count - 1)));
    case Kind::Integral:
        return sums.area;
    case Kind::First:
        return sums.first->value;
    case Kind::Last:
        break;
    }
    return sums.last->value;
}

} // namespace rigdeck
