#include "devices/timeseries/calculator.h"
#include "devices/timeseries/formula_call.h"
#include "tests/support/suite.h"

#include <cmath>
#include <random>

namespace rigdeck::test {

// Compares the functions of time with brute force over all past samples.
class TimeFunctionTest : public QObject
{
    Q_OBJECT

    using Signal = std::vector<Sample>;

    static Signal randomSignal(unsigned seed)
    {
        std::mt19937 dice(seed);
        Signal signal;
        Time time(1s);
        for (int index = 0; index < 150; ++index) {
            time += 1ms * (1 + dice() % (dice() % 20 == 0 ? 3000 : 200));
            signal.push_back(
                {time, dice() % 60 == 0 ? notANumber : 50 + static_cast<double>(dice() % 2000) / 100});
        }
        return signal;
    }

    // The signal's value at every millisecond of the window, or nothing if that has a gap or is not full.
    static std::vector<double> windowOf(std::span<const Sample> past, Duration length)
    {
        std::vector<double> values;
        std::size_t after = 0;
        for (Time time = past.back().time - length; time <= past.back().time; time += 1ms) {
            while (past[after].time < time)
                ++after;
            if (past[after].time == time) {
                values.push_back(past[after].value);
                continue;
            }
            if (after == 0)
                return {};
            const Sample &from = past[after - 1];
            values.push_back(from.value + (past[after].value - from.value) * toSeconds(time - from.time) /
                                              toSeconds(past[after].time - from.time));
        }
        return std::ranges::any_of(values, [](double value) { return std::isnan(value); })
                   ? std::vector<double>()
                   : values;
    }

    static double bruteForce(const QString &function, std::span<const Sample> past, Duration length)
    {
        const std::vector<double> values = windowOf(past, length);
        if (values.empty())
            return notANumber;
        if (function == "moving_min" || function == "moving_max")
            return function == "moving_min" ? std::ranges::min(values) : std::ranges::max(values);
        double sum = 0;
        double products = 0;
        double squares = 0;
        for (std::size_t index = 1; index < values.size(); ++index) {
            const double value = (values[index - 1] + values[index]) / 2;
            const double offset = (static_cast<double>(index) - 0.5) / 1000 - toSeconds(length) / 2;
            sum += value;
            products += offset * value;
            squares += offset * offset;
        }
        return function == "rate" ? products / squares : sum / static_cast<double>(values.size() - 1);
    }

    static Calculator calculatorOf(const QString &expression)
    {
        return Calculator::create({{"y", {}, expression}}, {"x", "other"}).value();
    }

    static std::vector<double> resultsOf(const QString &expression, const Signal &signal)
    {
        Calculator calculator = calculatorOf(expression);
        std::vector<double> results;
        for (const Sample &sample : signal) {
            calculator.set(0, sample.value, sample.time);
            results.push_back(calculator.evaluate(0));
        }
        return results;
    }

    static bool isNear(double one, double other, double tolerance)
    {
        return std::isnan(one) ? std::isnan(other) : std::abs(one - other) <= tolerance;
    }

    static double overSpan(SpanFunction::Kind kind, const Signal &signal, bool isHeld = false)
    {
        SpanFunction function(kind);
        function.setHeld(isHeld);
        function.begin(Time(10s));
        function.endAt(Time(14s));
        for (const Sample &sample : signal)
            function.add(sample);
        return function.value();
    }

private slots:
    void windowsAgreeWithBruteForce()
    {
        int compared = 0;
        for (unsigned seed = 1; seed <= 12; ++seed) {
            const Signal signal = randomSignal(seed);
            const Duration length = 250ms * seed;
            for (const QString function : {"moving_mean", "moving_min", "moving_max", "rate"}) {
                const std::vector<double> results =
                    resultsOf(function + QString("(x, %1)").arg(toSeconds(length)), signal);
                for (std::size_t index = 0; index < signal.size(); ++index) {
                    const double wanted = bruteForce(function, std::span(signal).first(index + 1), length);
                    QVERIFY2(isNear(results[index], wanted, function == "rate" ? 0.01 : 1e-9),
                             qPrintable(QString("%1, seed %2, sample %3: %4, not %5")
                                            .arg(function)
                                            .arg(seed)
                                            .arg(index)
                                            .arg(results[index])
                                            .arg(wanted)));
                    compared += std::isnan(wanted) ? 0 : 1;
                }
            }
        }
        QVERIFY(compared > 4000);
    }

    void theFilterAndTheIntegralAgreeWithSmallSteps()
    {
        for (unsigned seed = 1; seed <= 12; ++seed) {
            const Signal signal = randomSignal(seed);
            const std::vector<double> filtered = resultsOf("lowpass(x, 0.7)", signal);
            const std::vector<double> integral = resultsOf("integral(x)", signal);
            double output = signal[0].value;
            double area = 0;
            for (std::size_t index = 1; index < signal.size(); ++index) {
                const std::vector<double> line = windowOf(std::span(signal).subspan(index - 1, 2),
                                                          signal[index].time - signal[index - 1].time);
                for (std::size_t step = 1; step < line.size(); ++step) {
                    const double value = (line[step - 1] + line[step]) / 2;
                    output += (1 - std::exp(-0.001 / 0.7)) * (value - output);
                    area += value / 1000;
                }
                output = line.empty() ? signal[index].value : output;
                QVERIFY(isNear(filtered[index], output, 1e-4));
                QVERIFY(isNear(integral[index], std::isnan(signal[index].value) ? notANumber : area, 1e-7));
            }
        }
    }

    void anIntegralIsZeroWhileItIsReset()
    {
        const Signal signal = {{Time(1s), 2}, {Time(2s), 2}, {Time(3s), -1}, {Time(4s), 3}, {Time(5s), 3}};
        QCOMPARE(resultsOf("integral(x, x < 0)", signal), (std::vector<double>{0, 2, 0, 1, 4}));
    }

    void aHugeValueLeavesNoTrace()
    {
        Signal signal;
        for (int second = 1; second < 20; ++second)
            signal.push_back({Time(1s * second), second == 3 ? 1e30 : second});
        QCOMPARE(resultsOf("moving_mean(x, 4)", signal).back(), 17);
        QCOMPARE(resultsOf("rate(x, 4)", signal).back(), 1);
    }

    void aLongWindowStaysAccurateOnceItsLinesAreMerged()
    {
        TimeFunction mean(TimeFunction::Kind::MovingMean);
        mean.setSeconds(200);
        for (int index = 1; index <= 500'000; ++index)
            mean.add({Time(1ms * index), index / 1000.0});
        QVERIFY(std::abs(mean.value() - 400) < 1e-6);
    }

    void anotherInputsSamplesDoNotReachTheFunction()
    {
        Calculator calculator = calculatorOf("integral(x) + other");
        calculator.set(0, 0, Time(1s));
        calculator.evaluate(0);
        calculator.set(1, 100, Time(2s));
        calculator.evaluate(0);
        calculator.set(0, 4, Time(3s));
        QCOMPARE(calculator.evaluate(0), 104);
    }

    void aSettingHoldsUntilItChanges()
    {
        Calculator calculator = calculatorOf("integral(x)");
        calculator.markHeldInputs([](std::size_t) { return true; });
        QVERIFY(calculator.needsClock(0));
        calculator.set(0, 1, Time(1s));
        calculator.evaluate(0, Time(1s));
        QCOMPARE(calculator.evaluate(0, Time(4s)), 3);
        calculator.set(0, 0, Time(11s));
        QCOMPARE(calculator.evaluate(0, Time(11s)), 10);
    }

    void spanFunctionsCoverTheWholeSpan()
    {
        using enum SpanFunction::Kind;
        const Signal signal = {
            {Time(9s), 1}, {Time(11s), 3}, {Time(13s), 5}, {Time(15s), 9}, {Time(16s), notANumber}};
        // The reading that closes the span counts, as the one that opens it does.
        QCOMPARE(overSpan(Mean, signal), 4.5);
        QCOMPARE(overSpan(Min, signal), 1);
        QCOMPARE(overSpan(Max, signal), 9);
        QCOMPARE(overSpan(Max, signal, true), 9);
        QCOMPARE(overSpan(Rms, signal), std::sqrt(116.0 / 4));
        QCOMPARE(overSpan(Deviation, signal), std::sqrt(35.0 / 3));
        QCOMPARE(overSpan(First, signal), 1);
        QCOMPARE(overSpan(Last, signal), 9);
        QCOMPARE(overSpan(Integral, signal), 2 + 8 + 6);
        QCOMPARE(overSpan(Integral, signal, true), 1 + 6 + 5);
        QCOMPARE(overSpan(Mean, signal, true), 3);
    }

    void aGapSpoilsASpanEvenIfItShowsOnlyAfterwards()
    {
        for (const Time gap : {Time(12s), Time(15s)})
            QVERIFY(std::isnan(
                overSpan(SpanFunction::Kind::Max, {{Time(10s), 1}, {gap, notANumber}, {gap + 1s, 1}})));
    }

    void mistakesAreNamedWithTheirPlaces_data()
    {
        QTest::addColumn<QString>("expression");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *expression, const char *message) {
            QTest::newRow(expression) << expression << message;
        };
        row("1 + rate(x)", "character 5: Write rate(channel, seconds).");
        row("rate(x, 0)", "a time from 0.001 to 86400 s");
        row("rate(x, other)", "a time from 0.001 to 86400 s");
        row("rate(5, 1)", "needs a channel");
        row("rate(x + nope, 1)", "character 10: There is no channel “nope”");
        row("rate(x, 1", "A “)” is missing.");
        row("integral(x, 1, 2)", "integral(channel, reset)");
        row("mean_of(x)", "only in a sequence's “measure” step");
    }

    void mistakesAreNamedWithTheirPlaces()
    {
        QFETCH(QString, expression);
        QFETCH(QString, message);
        const auto calculator = Calculator::create({{"y", {}, expression}}, {"x", "other"});
        QVERIFY(!calculator);
        VERIFY_CONTAINS(calculator.error().describe(), message);
    }
};

RIGDECK_SUITE("time_function", TimeFunctionTest)

} // namespace rigdeck::test

#include "time_function_test.moc"
