#pragma once

#include "devices/threading/job.h"
#include "devices/timeseries/series.h"

namespace rigdeck {

// Accumulates the count, extremes, mean and variance of weighted values. The sums are relative to the first
// value, so that a small ripple on a large level keeps its digits. Each figure is NaN until there is a value.
class RunningStatistics
{
public:
    void add(double value, double weight = 1)
    {
        if (m_count++ == 0)
            m_shift = m_min = m_max = value;
        const double deviation = value - m_shift;
        m_weight += weight;
        m_sum += weight * deviation;
        m_squares += weight * deviation * deviation;
        m_min = std::min(m_min, value);
        m_max = std::max(m_max, value);
    }

    qint64 count() const { return m_count; }
    double min() const { return m_min; }
    double max() const { return m_max; }
    double mean() const { return m_weight > 0 ? m_shift + m_sum / m_weight : m_shift; }
    // The population variance, which is the mean square about the mean.
    double variance() const;

private:
    qint64 m_count = 0;
    double m_shift = notANumber;
    double m_min = notANumber;
    double m_max = notANumber;
    double m_weight = 0;
    double m_sum = 0;
    double m_squares = 0;
};

// A snapshot of a series between two times, which a Job may keep and read in the thread pool.
struct SeriesSlice
{
    SeriesSlice(const Series &series, Time start, Time finish);

    Joining joining;
    Duration offset;
    Time from; // in the samples' own times
    Time to;
    Samples samples;   // the samples in the span, and a few on either side
    std::size_t first; // [first, end) indexes the samples in the span
    std::size_t end;
    bool isWhole; // false if some samples of the span have aged out
};

// The statistics of a SeriesSlice. A figure that cannot be computed is NaN.
struct Statistics
{
    qint64 count = 0; // of valid samples
    double min = notANumber;
    double max = notANumber;
    double mean = notANumber;
    double rms = notANumber;
    double deviation = notANumber;
    double integral = notANumber; // in the unit times seconds
    bool hasGap = false;
};

// A measurement counts each sample once, with the sample standard deviation and the trapezoid rule. A held
// value counts for as long as it holds. Neither is carried across a gap.
Statistics measure(const SeriesSlice &slice, const Progress &progress);

// Counts of samples in bins of equal width.
struct Histogram
{
    double start = 0; // the lower edge of the first bin
    double width = 1;
    std::vector<qint64> counts;
};

// Bins are 1, 2 or 5 times a power of ten wide, and never finer than the readings.
Histogram histogramOf(const SeriesSlice &slice, const Progress &progress);

// Each valid sample of `y` against the `x` of the same moment. Points that would fall on the same spot of a
// chart are given once.
std::vector<QPointF> scatterOf(const SeriesSlice &x, const SeriesSlice &y, const Progress &progress);

} // namespace rigdeck
