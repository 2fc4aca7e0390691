#include "devices/history/history.h"
#include "tests/support/suite.h"

#include <random>

namespace rigdeck::test {

class HistoryTest : public QObject
{
    Q_OBJECT

    static Time at(qint64 milliseconds) { return Time(std::chrono::milliseconds(milliseconds)); }

    // Summarises each column by looking at every sample. The pyramid's results are compared with this.
    static std::vector<Summary> scan(const std::vector<Sample> &samples, Time from, Time to, int columns)
    {
        const Duration width = (to - from) / columns + Duration(1);
        std::map<qint64, Summary> found;
        for (const Sample &sample : samples) {
            if (sample.time < from || sample.time > to)
                continue;
            Summary &column =
                found.try_emplace((sample.time - from) / width, Summary{sample, sample}).first->second;
            column.last = sample;
            column.hasGap = column.hasGap || std::isnan(sample.value);
            column.min = std::fmin(column.min, sample.value);
            column.max = std::fmax(column.max, sample.value);
        }
        std::vector<Summary> all;
        all.reserve(found.size());
        for (const auto &[index, column] : found)
            all.push_back(column);
        return all;
    }

    static bool same(const Summary &a, const Summary &b)
    {
        return a.first.time == b.first.time && a.last.time == b.last.time && a.min == b.min &&
               a.max == b.max && a.hasGap == b.hasGap;
    }

private slots:
    void pyramidAgreesWithAScanOfEverySample()
    {
        std::mt19937 random(2026);
        for (const int count : {1, 15, 16, 17, 256, 4097, 20'000}) {
            History history;
            std::vector<Sample> samples;
            qint64 time = 0;
            for (int i = 0; i < count; ++i) {
                time += random() % 200 == 0 ? 50'000 : random() % 40; // pauses, and equal times
                samples.push_back(
                    {at(time), random() % 300 == 0 ? notANumber : static_cast<double>(random() % 1000)});
                history.append(samples.back());
            }
            for (int trial = 0; trial < 40; ++trial) {
                const Time from = at(static_cast<qint64>(random() % (time + 2)) - 1);
                const Time to = from + std::chrono::milliseconds(random() % (time + 2));
                const int columns = 1 + static_cast<int>(random() % 300);
                const Envelope envelope = history.envelope(from, to, columns);
                QVERIFY(std::ranges::equal(envelope.columns, scan(samples, from, to, columns), same));

                const auto inside = std::ranges::lower_bound(samples, from, {}, &Sample::time);
                const auto beyond = std::ranges::upper_bound(samples, to, {}, &Sample::time);
                QVERIFY(envelope.before.value_or(Sample{at(-9)}).time ==
                        (inside == samples.begin() ? at(-9) : inside[-1].time));
                QVERIFY(envelope.after.value_or(Sample{at(-9)}).time ==
                        (beyond == samples.end() ? at(-9) : beyond->time));
            }
        }
    }

    // Each column is exactly its own samples, none is lost or counted twice, and none strays past the next
    // column.
    void looseEdgesAgreeWithAScanOfEachColumn()
    {
        std::mt19937 random(5);
        History history;
        std::vector<Sample> samples;
        for (qint64 time = 0; samples.size() < 60'000;
             time += 1 + (random() % 5000 == 0 ? 90'000 : random() % 40)) {
            samples.push_back({at(time), random() % 3000 == 0 ? notANumber : static_cast<double>(random())});
            history.append(samples.back());
        }
        const qint64 length = samples.back().time.time_since_epoch() / 1ms;
        for (int trial = 0; trial < 30; ++trial) {
            const Time from = at(static_cast<qint64>(random() % length));
            const Time to = from + std::chrono::milliseconds(random() % length);
            const int columns = 1 + static_cast<int>(random() % 300);
            auto next = std::ranges::lower_bound(samples, from, {}, &Sample::time);
            for (const Summary &column : history.envelope(from, to, columns, History::Edges::Loose).columns) {
                const auto end = std::ranges::upper_bound(samples, column.last.time, {}, &Sample::time);
                QVERIFY(same(column, scan({next, end}, from, to, 1).at(0)));
                QVERIFY(column.last.time - column.first.time <= 2 * (to - from) / columns + 1ms);
                next = end;
            }
            QVERIFY(next == std::ranges::upper_bound(samples, to, {}, &Sample::time));
        }
    }

    void channelsOfOneTableShareTheirTimes()
    {
        Samples::TimePool pool;
        std::array<History, 3> histories;
        for (int index = 0; index < 100'000; ++index) {
            histories[0].append({at(index), 1}, &pool);
            histories[1].append({at(index), 2}, &pool);
            histories[2].append({at(index + (index % 500 == 7 ? 1 : 0)), 3}, &pool);
        }
        QVERIFY(histories[1].bytes() < histories[0].bytes() * 6 / 10);
        QVERIFY(histories[1].samples()[50'007].time == at(50'007) &&
                histories[2].samples()[50'007].time == at(50'008));
    }

    void oldDetailAgesOutAndItsEnvelopeStays()
    {
        constexpr std::size_t budget = 200'000;
        History history;
        const std::vector<History *> all = {&history};
        for (int i = 0; i < 1'000'000; ++i) {
            history.append({at(i), i == 1234 ? 99.0 : 1.0});
            if (i % 10'000 == 9'999) {
                fitToBudget(all, budget);
                QVERIFY(history.bytes() <= budget);
            }
        }
        QVERIFY(history.samples().front().time > at(900'000));
        const Envelope whole = history.envelope(at(0), at(1'000'000), 100);
        QCOMPARE(whole.columns.front().max, 99.0);
        QVERIFY(whole.columns.front().first.time == at(0));
        QCOMPARE(history.envelope(at(999'990), at(999'999), 100).columns.size(), 10U);
    }
};

RIGDECK_SUITE("history", HistoryTest)

} // namespace rigdeck::test

#include "history_test.moc"
