#include "devices/timeseries/statistics.h"
#include "tests/support/suite.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace rigdeck::test {

class StatisticsTest : public QObject
{
    Q_OBJECT

    // Returns a series that starts at time 0 and has one value every `step`.
    static Series seriesOf(const std::vector<double> &values, Role role = Role::Channel, Duration step = 1s)
    {
        const auto history = std::make_shared<History>();
        for (std::size_t index = 0; index < values.size(); ++index)
            history->append({Time(step * index), values[index]});
        return {{"x", {}, Item::number("x", "x", "V", 0).as(role)}, history};
    }

    static Statistics between(const Series &series, Duration from, Duration to)
    {
        return measure({series, Time(from), Time(to)}, Progress());
    }

private slots:
    void textbookSample()
    {
        const Statistics found = between(seriesOf({99, 2, 4, 4, 4, 5, 5, 7, 9, 99}), 1s, 8s);
        QCOMPARE(found.count, 8);
        QCOMPARE(found.min, 2.0);
        QCOMPARE(found.max, 9.0);
        QCOMPARE(found.mean, 5.0);
        QCOMPARE(found.rms, std::sqrt(29.0));
        QCOMPARE(found.deviation, std::sqrt(32.0 / 7));
        QCOMPARE(found.integral, 34.5);
        QVERIFY(!found.hasGap);
    }

    void sineOverManyChunksHasItsKnownFigures()
    {
        std::vector<double> values(100'000);
        for (std::size_t index = 0; index < values.size(); ++index)
            values[index] =
                3 + 4 * std::sqrt(2.0) * std::sin(2 * std::numbers::pi * static_cast<double>(index) / 1000);
        const Statistics found = between(seriesOf(values, Role::Channel, 1ms), 0s, 100s);
        QCOMPARE(found.mean, 3.0);
        QCOMPARE(found.rms, 5.0);
        QVERIFY(std::abs(found.deviation - 4) < 1e-4 && std::abs(found.integral - 300) < 0.01);
    }

    void smallRippleOnALargeLevelKeepsItsDigits()
    {
        QCOMPARE(between(seriesOf({1e9 + 4, 1e9 + 7, 1e9 + 13, 1e9 + 16}), 0s, 3s).deviation,
                 std::sqrt(30.0));
    }

    void gapIsNeitherCountedNorIntegrated()
    {
        const Statistics found = between(seriesOf({1, 3, notANumber, 10, 10}), 0s, 4s);
        QCOMPARE(found.count, 4);
        QCOMPARE(found.mean, 6.0);
        QCOMPARE(found.integral, 12.0);
        QVERIFY(found.hasGap);
        const Statistics none = between(seriesOf({notANumber, notANumber}), 0s, 4s);
        QVERIFY(std::isnan(none.mean) && std::isnan(none.min) && std::isnan(none.integral) &&
                std::isnan(none.rms));
    }

    void setpointCountsForAsLongAsItHolds()
    {
        const Statistics found = between(seriesOf({10, 20, notANumber}, Role::Setting, 10s), 7s, 11s);
        QCOMPARE(found.mean, 12.5);
        QCOMPARE(found.integral, 50.0);
        QCOMPARE(found.min, 10.0);
        QCOMPARE(between(seriesOf({10, 20, notANumber}, Role::Setting, 10s), 15s, 40s).integral, 100.0);
    }

    void agedOutSamplesGiveNoFiguresRatherThanWrongOnes()
    {
        const Series series = seriesOf(std::vector(5000, 1.0));
        const SeriesSlice before(series, Time(), Time(5000s));
        std::const_pointer_cast<History>(series.history)->ageOut();
        QVERIFY(std::isnan(between(series, 0s, 5000s).mean) && std::isnan(series.valueAt(Time(5s))));
        QCOMPARE(between(series, 4000s, 4009s).count, 10);
        QCOMPARE(measure(before, Progress()).count, 5000); // a snapshot keeps what it had
    }

    void sliceHasItsSamplesAndNeighboursWhereverChunksEnd()
    {
        std::vector<double> values(2000);
        std::iota(values.begin(), values.end(), 0);
        const Series series = seriesOf(values, Role::Setting);
        for (const int from : {0, 1, 511, 512, 513, 1023, 1535, 1536, 1999}) {
            for (const int length : {0, 1, 510, 511, 512}) {
                const Statistics found = between(series, 1s * from + 500ms, 1s * (from + length) + 600ms);
                QCOMPARE(found.min, from);
                QCOMPARE(found.max, std::min(from + length, 1999));
            }
        }
    }

    void histogramHasEverySampleInBinsNoFinerThanTheReadings()
    {
        const Series few = seriesOf({1, 2, 2, notANumber, 4});
        const Histogram coarse = histogramOf({few, Time(), Time(9s)}, Progress());
        QCOMPARE(coarse.start, 0.5);
        QCOMPARE(coarse.counts, (std::vector<qint64>{1, 2, 0, 1}));

        std::vector<double> tenths(1000);
        for (std::size_t index = 0; index < tenths.size(); ++index)
            tenths[index] = static_cast<double>(index) / 10;
        const Histogram even = histogramOf({seriesOf(tenths), Time(), Time(1000s)}, Progress());
        QCOMPARE(even.width, 2.0);
        QCOMPARE(even.counts, std::vector<qint64>(50, 20));
        QCOMPARE(histogramOf({seriesOf({4e-7, 6e-7}), Time(), Time(9s)}, Progress()).counts,
                 (std::vector<qint64>{1, 0, 1}));
    }

    void scatterPairsTheSamplesOfOneMomentAndNoneAcrossAGap()
    {
        Series volts = seriesOf({10, 20, notANumber, 40, 50, 60});
        volts.offset = 5ms; // stamped just after the current of its cycle
        const Series amps = seriesOf({1, 2, 3, 4, 5, 6});
        const auto points = scatterOf({volts, Time(), Time(9s)}, {amps, Time(500ms), Time(9s)}, Progress());
        QCOMPARE(points, (std::vector<QPointF>{{20, 2}, {50, 5}, {60, 6}}));
    }
};

RIGDECK_SUITE("statistics", StatisticsTest)

} // namespace rigdeck::test

#include "statistics_test.moc"
