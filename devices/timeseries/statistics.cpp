#include "devices/timeseries/statistics.h"

#include <QPointF>

#include <cmath>

namespace rigdeck {
namespace {

constexpr std::size_t samplesBetweenChecks = 1 << 18;
constexpr double wantedBins = 60;
constexpr int scatterColumns = 800;
constexpr int scatterRows = 500;

template <typename Visit>
void forEachSample(const SeriesSlice &slice, const Progress &progress, Visit visit)
{
    for (std::size_t at = slice.first; at < slice.end && !progress.isCancelled(); at += samplesBetweenChecks)
        slice.samples.forEach(at, std::min(slice.end, at + samplesBetweenChecks), std::ref(visit));
}

RunningStatistics momentsOf(const SeriesSlice &slice, const Progress &progress)
{
    RunningStatistics moments;
    forEachSample(slice, progress, [&](Sample sample) {
        if (!std::isnan(sample.value))
            moments.add(sample.value);
    });
    return moments;
}

Statistics statisticsFrom(const RunningStatistics &moments, Statistics result)
{
    result.min = moments.min();
    result.max = moments.max();
    result.mean = moments.mean();
    result.rms = std::sqrt(moments.variance() + result.mean * result.mean);
    if (moments.count() == 0)
        result.integral = notANumber;
    return result;
}

Statistics measureLine(const SeriesSlice &slice, const Progress &progress)
{
    RunningStatistics moments;
    Statistics result{.integral = 0};
    Sample previous;
    forEachSample(slice, progress, [&](Sample sample) {
        if (std::isnan(sample.value))
            result.hasGap = true;
        else
            moments.add(sample.value);
        if (const double height = (previous.value + sample.value) / 2; !std::isnan(height))
            result.integral += height * toSeconds(sample.time - previous.time);
        previous = sample;
    });
    result.count = moments.count();
    const auto count = static_cast<double>(result.count);
    result.deviation = count > 1 ? std::sqrt(moments.variance() * count / (count - 1)) : notANumber;
    return statisticsFrom(moments, result);
}

Statistics measureSteps(const SeriesSlice &slice, const Progress &progress)
{
    RunningStatistics moments;
    Statistics result{.integral = 0};
    Sample held{slice.from, slice.first > 0 ? slice.samples[slice.first - 1].value : notANumber};
    bool isInside = false;
    const auto holdUntil = [&](Time end) {
        const double seconds = toSeconds(end - held.time);
        if (std::isnan(held.value)) {
            result.hasGap = result.hasGap || seconds > 0;
        } else if (seconds > 0 || isInside) {
            moments.add(held.value, seconds);
            result.integral += held.value * seconds;
        }
    };
    forEachSample(slice, progress, [&](Sample sample) {
        holdUntil(sample.time);
        held = sample;
        isInside = true;
        result.count += std::isnan(sample.value) ? 0 : 1;
    });
    holdUntil(slice.to);
    result.deviation = std::sqrt(moments.variance());
    return statisticsFrom(moments, result);
}

// The coarsest power of ten of which every value is a multiple; 0 if there is none.
double resolutionOf(const SeriesSlice &slice, const Progress &progress)
{
    constexpr double finest = 1e9;
    double scale = 1;
    forEachSample(slice, progress, [&](Sample sample) {
        while (scale <= finest && std::abs(sample.value * scale - std::rint(sample.value * scale)) >
                                      1e-6 * std::min(1.0, std::abs(sample.value * scale)))
            scale *= 10;
    });
    return scale > finest ? 0 : 1 / scale;
}

// Looks up one series' values at the increasing times of another series, for scatterOf().
class NearestSampleCursor
{
public:
    explicit NearestSampleCursor(const SeriesSlice &slice) : m_slice(slice), m_next(slice.first) {}

    // Returns the nearest sample, because the readings of one cycle may be stamped a moment apart in either
    // order.
    double valueAt(Time time)
    {
        const Samples &samples = m_slice.samples;
        while (m_next < samples.size() && samples[m_next].time <= time)
            ++m_next;
        const Sample before = m_next > 0 ? samples[m_next - 1] : Sample();
        if (m_slice.joining == Joining::Steps || before.time == time || std::isnan(before.value))
            return before.value;
        if (m_next == samples.size())
            return notANumber;
        const Sample after = samples[m_next];
        return after.time - time < time - before.time ? after.value : before.value;
    }

private:
    const SeriesSlice &m_slice;
    std::size_t m_next;
};

int cellOf(double value, const RunningStatistics &range, int cells)
{
    const double share = (value - range.min()) / (range.max() - range.min());
    return std::isnan(share) ? 0 : static_cast<int>(std::clamp(share * cells, 0.0, cells - 1.0));
}

} // namespace

double RunningStatistics::variance() const
{
    if (m_weight <= 0)
        return m_count > 0 ? 0 : notANumber;
    const double mean = m_sum / m_weight;
    return std::max(0.0, m_squares / m_weight - mean * mean);
}

SeriesSlice::SeriesSlice(const Series &series, Time start, Time finish)
    : joining(series.channel.joining()), offset(series.offset), from(start - offset),
      to(std::min(finish - offset, series.end.value_or(Time::max()))),
      samples(series.history->samples().around(from, to)), first(samples.lowerBound(from)),
      end(samples.upperBound(to)), isWhole(series.history->hasDetailFrom(from))
{
}

Statistics measure(const SeriesSlice &slice, const Progress &progress)
{
    if (!slice.isWhole)
        return {};
    return slice.joining == Joining::Lines ? measureLine(slice, progress) : measureSteps(slice, progress);
}

Histogram histogramOf(const SeriesSlice &slice, const Progress &progress)
{
    const RunningStatistics range = momentsOf(slice, progress);
    if (!std::isfinite(range.max() - range.min()))
        return {};
    const double resolution =
        std::max({resolutionOf(slice, progress), std::abs(range.max()) * 1e-12, 1e-300});
    Histogram histogram;
    histogram.width = roundStepAtLeast(std::max((range.max() - range.min()) / wantedBins, resolution));
    // Edges lie between the values that a reading can have, or rounding would decide a reading's bin.
    histogram.start =
        std::floor((range.min() + resolution / 2) / histogram.width) * histogram.width - resolution / 2;
    const auto binOf = [&](double value) {
        return static_cast<std::size_t>(std::max(0.0, (value - histogram.start) / histogram.width));
    };
    histogram.counts.resize(binOf(range.max()) + 1);
    forEachSample(slice, progress, [&](Sample sample) {
        if (!std::isnan(sample.value))
            ++histogram.counts[binOf(sample.value)];
    });
    return histogram;
}

std::vector<QPointF> scatterOf(const SeriesSlice &x, const SeriesSlice &y, const Progress &progress)
{
    const auto forEachPair = [&](const auto &visit) {
        NearestSampleCursor companion(x);
        forEachSample(y, progress, [&](Sample sample) {
            const double across = companion.valueAt(sample.time + y.offset - x.offset);
            if (!std::isnan(across) && !std::isnan(sample.value))
                visit(across, sample.value);
        });
    };
    RunningStatistics xRange;
    RunningStatistics yRange;
    forEachPair([&](double across, double up) {
        xRange.add(across);
        yRange.add(up);
    });
    std::vector<QPointF> points;
    std::vector<bool> taken(std::size_t{scatterColumns} * scatterRows);
    forEachPair([&](double across, double up) {
        const int cell =
            cellOf(across, xRange, scatterColumns) * scatterRows + cellOf(up, yRange, scatterRows);
        if (!taken[cell])
            points.emplace_back(across, up);
        taken[cell] = true;
    });
    return points;
}

} // namespace rigdeck
