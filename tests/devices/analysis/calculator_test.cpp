#include "devices/timeseries/calculator.h"
#include "tests/support/suite.h"

#include <cmath>

namespace rigdeck::test {

class CalculatorTest : public QObject
{
    Q_OBJECT

    static QStringList names()
    {
        return {"a.v", "a.v_max", "aux-1.v", "電源.voltage", "Data point (2)", "e"};
    }

    static double valueOf(const QString &expression, double first = 2)
    {
        Calculator calculator = Calculator::create({{"x", {}, expression}}, names()).value();
        const std::array<double, 6> values = {first, 3, 5, 7, 11, 13};
        for (std::size_t input = 0; input < values.size(); ++input)
            calculator.set(input, values[input]);
        return calculator.evaluate(0);
    }

private slots:
    void expressionsUseAnyName()
    {
        QCOMPARE(valueOf("a.v*a.v_max-aux-1.v"), 1);
        QCOMPARE(valueOf("電源.voltage ＋ {Data point (2)} − １"), 17);
        QCOMPARE(valueOf("max(a.v, abs (-a.v_max))^2 + 1e1 + e"), 32);
        QCOMPARE(valueOf("a.v >= 2 && a.v != 3 ? cos(pi) : 0"), -1);
        QVERIFY(valueOf("a.v / 20 + 0.2") == 0.3);
    }

    void aChainOfComparisonsMeansWhatItDoesInMathematics()
    {
        QCOMPARE(valueOf("500 > a.v > 60", 90), 1);
        QCOMPARE(valueOf("500 > a.v > 60", 600), 0);
        QCOMPARE(valueOf("47 < a.v < 49", 12), 0);
        QCOMPARE(valueOf("1 < a.v <= a.v_max < 4 && 1"), 1);
        QCOMPARE(valueOf("max(0, 5 < a.v + 1 < 9) + 10"), 10);
        QCOMPARE(valueOf("a.v > 0 ? 3 < a.v < 9 : 7"), 0);
        QCOMPARE(valueOf("(47 < a.v) < 49", 12), 1);
    }

    void oneKnownPartCanDecideALenientEvaluation()
    {
        const auto leniently = [](const QString &expression, double known) {
            return Formula::compile(expression, {"known", "open"})
                .value()
                .evaluateLeniently(std::array{known, notANumber});
        };
        QCOMPARE(leniently("known > 60 || open > 60", 200), 1);
        QCOMPARE(leniently("(open > 60 || known > 60) && known < 300", 200), 1);
        QCOMPARE(leniently("known > 60 && open > 60", 20), 0);
        QVERIFY(std::isnan(leniently("known > 60 || open > 60", 20)));
        QVERIFY(std::isnan(leniently("known > 60 || open > 60 ? 0 : 1", 200)));
    }

    void anAverageOfAChannelAndANumberGivesAWarning()
    {
        for (const char *expression : {"avg(a.v, 2)", "1 + sum(0.5, a.v)"})
            VERIFY_CONTAINS(Formula::compile(expression, names()).value().caution(),
                            "does not work over time");
        QCOMPARE(Formula::compile("avg(a.v, a.v_max)", names()).value().caution(), "");
    }

    void invalidInputOrResultIsInvalidEvenThroughAComparison()
    {
        for (const char *expression :
             {"a.v + 1", "a.v > 1", "a.v < 1 ? 5 : 6", "max(a.v, 1)", "0 * a.v", "1 || a.v"})
            QVERIFY2(std::isnan(valueOf(expression, notANumber)), expression);
        QVERIFY(std::isnan(valueOf("sqrt(a.v) > 1", -1)));
        QCOMPARE(valueOf("a.v > 0 ? 1 / a.v : 5", 0), 5);
        QVERIFY(std::isnan(valueOf("1 / a.v", 0)) && std::isnan(valueOf("sqrt(a.v)", -1)));
    }

    void errorGivesItsPosition_data()
    {
        QTest::addColumn<int>("position");
        QTest::addColumn<QString>("words");
        QTest::newRow("a.v + a.w") << 6 << "no channel “a.w”. The nearest is “a.v”";
        QTest::newRow("電源.voltage * * 2") << 13 << "does not belong";
        QTest::newRow("a.v a.v_max") << 4 << "operator";
        QTest::newRow("a.v 25") << 4 << "operator";
        QTest::newRow("(a.v + 1") << 8 << "“)” is missing";
        QTest::newRow("a.v + 1)") << 7 << "does not belong";
        QTest::newRow("a.v +") << 5 << "ends too early";
        QTest::newRow("a.v = 1") << 4 << "==";
        QTest::newRow("a.v * 0,5") << 7 << "decimals with a point";
        QTest::newRow("1 + foo(a.v)") << 4 << "no function “foo”";
        QTest::newRow("a.v $ 1") << 4 << "“$” has no meaning";
        QTest::newRow("1 + {a.v") << 4 << "“}” is missing";
        QTest::newRow("1 + 2") << 0 << "at least one channel";
    }

    void errorGivesItsPosition()
    {
        const auto calculator =
            Calculator::create({{"x", {}, QString::fromUtf8(QTest::currentDataTag())}}, names());
        QVERIFY(!calculator);
        QFETCH(QString, words);
        VERIFY_CONTAINS(calculator.error().text, words);
        QTEST(static_cast<int>(calculator.error().position.value()), "position");
    }

    void channelsUseEachOtherInAnyOrderButNotInACircle()
    {
        Calculator calculator =
            Calculator::create({{"p", {}, "q * 2"}, {"q", {}, "a.v + 1"}}, names()).value();
        QCOMPARE(calculator.inputsOf(0), std::vector<std::size_t>{0});
        QVERIFY(std::isnan(calculator.evaluate(0)));
        calculator.set(0, 4);
        QCOMPARE(calculator.evaluate(0), 10);

        const auto circle =
            Calculator::create({{"p", {}, "q"}, {"q", {}, "r"}, {"r", {}, "a.v + q"}}, names());
        QCOMPARE(circle.error().channel, 2);
        QCOMPARE(circle.error().describe(),
                 "At character 7: These go round in a circle: q → r → q. Take one out.");
        VERIFY_CONTAINS(Calculator::create({{"p", {}, "p + a.v"}}, names()).error().text, "p → p");
    }

    void namesAreChecked()
    {
        VERIFY_CONTAINS(Calculator::create({{"a.b", {}, "a.v"}}, names()).error().text, "A name is up to");
        VERIFY_CONTAINS(Calculator::create({{"e", {}, "a.v"}}, names()).error().text, "used twice");
    }
};

RIGDECK_SUITE("calculator", CalculatorTest)

} // namespace rigdeck::test

#include "calculator_test.moc"
