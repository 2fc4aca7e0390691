#include "app/logs/data/result_csv.h"
#include "app/sequences/reading/sequence_file.h"
#include "tests/support/rig_text.h"
#include "tests/support/sequence_fixture.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"
#include "widgets/results/result_model.h"

#include <cmath>

namespace rigdeck::test {

// Tests variables, loops, measurements, prompts and calls. The simulated supply feeds 8 Ω.
class LanguageTest : public QObject
{
    Q_OBJECT

    TextFiles m_files;
    const RigConfig m_rig =
        rigOf({"'name': 'aux', 'model': 'genesys', 'link': 'lan', 'period_ms': 100, 'limits': "
               "{'voltage_setpoint': [0, 30]}",
               "'name': 'battery', 'model': 'pbw', 'link': 'can', 'base_id': 256",
               "'name': 'temps', 'model': 'cu-tc16', 'link': 'can', 'base_id': 110, 'optional': true"},
              "'computed': [{'name': 'twice', 'expression': '2 * aux.voltage'}]");
    const QString m_on =
        "{'set': {'aux.current_setpoint': 20, 'aux.voltage_setpoint': 8, 'aux.output': 'on'}}, ";

    QString write(const QString &steps, const QString &more = {}, const QString &name = "test.seq") const
    {
        return m_files.write(name, QString("{'steps': [\n%1]%2}")
                                       .arg(steps, more.isEmpty() ? more : ", " + more)
                                       .replace('\'', '"')
                                       .toUtf8());
    }

    static QString volts(const QString &value) { return "{'set': {'aux.voltage_setpoint': " + value + "}}"; }

    QString errorOf(const QString &path, const RunArguments &arguments = {}) const
    {
        const auto sequence = loadSequence(path, m_rig, arguments);
        return sequence ? "no error" : sequence.error().join('\n');
    }

    QString warningsOf(const QString &steps, const QString &more = {}) const
    {
        return loadSequence(write(steps, more), m_rig).value().warnings.join('\n');
    }

private slots:
    void nestedSweepsFillATableInTheOrderOfTheText()
    {
        SequenceFixture run(m_rig,
                            write(m_on + "{'sweep': 'level', 'from': 8, 'to': 24, 'points': 3, 'steps': [" +
                                  volts("'=level'") +
                                  ", {'repeat': 2, 'as': 'go', 'steps': [{'settle': 'aux.voltage', 'within': "
                                  "0.1, 'for_s': 0.5},"
                                  "{'measure': {'u [V]': 'mean_of(aux.voltage)', 'i [A]': "
                                  "'mean_of(aux.current)', 'a_ohm': 'u / i'},"
                                  " 'seconds': 2, 'table': 'map', 'limits': {'u': [null, 20], 'a_ohm': ['=8 "
                                  "- 0.1', 8.1]}}]}]}"));
        QCOMPARE(run.finish(), "FAILED. Checks: 10 passed, 2 failed.");
        const ResultTable &table = run.table("map");
        QCOMPARE(resultHeader(table), "level,go,u [V],i [A],a_ohm,verdict");
        QCOMPARE(table.columns[0].heading(), "level [V]");
        QCOMPARE(table.columns[4].limits, "7.9 … 8.1");
        QCOMPARE(run.column("map", "level"), (std::vector<double>{8, 8, 16, 16, 24, 24}));
        QCOMPARE(run.column("map", "go"), (std::vector<double>{1, 2, 1, 2, 1, 2}));
        for (const ResultRow &row : table.rows) {
            QVERIFY(std::abs(*row.cells[2] - *row.cells[0]) < 0.02);
            QCOMPARE(row.passed, *row.cells[0] < 20);
        }
        VERIFY_CONTAINS(run.rig.eventTexts(), "map: u (level=24, go=1): FAILED. ≤ 20 V (u=2");
        QCOMPARE(run.rig.value("aux.output"), 0);
    }

    void anIntegralCoversExactlyItsSpan()
    {
        SequenceFixture run(m_rig, write(m_on + "{'wait': 1}, {'measure': {'q': 'integral_of(aux.voltage)', "
                                                "'on': 'integral_of(aux.output)'}, 'seconds': 2.03}"));
        VERIFY_CONTAINS(run.finish(), "Passed");
        QVERIFY(std::abs(run.column("results", "q").at(0) - 8 * 2.03) < 0.02);
        QCOMPARE(run.column("results", "on").at(0), 2.03);
    }

    void aMeasurementAcrossStepsSeesTheirWrites()
    {
        SequenceFixture run(m_rig, write(m_on +
                                         "{'wait': 1}, {'measure': {'a': 'first_of(twice)', 'top': "
                                         "'max_of(aux.voltage)', 'z': 'last_of(aux.voltage_setpoint)'},"
                                         " 'steps': [" +
                                         volts("20") + ", {'wait': 1}, " + volts("4") + "]}"));
        VERIFY_CONTAINS(run.finish(), "Passed");
        QCOMPARE(std::round(run.column("results", "a").at(0)), 16);
        QCOMPARE(std::round(run.column("results", "top").at(0)), 20);
        QCOMPARE(run.column("results", "z").at(0), 4);
    }

    void aGapOrAnInvalidSampleFailsALimit()
    {
        SequenceFixture open(
            m_rig,
            write("{'measure': {'t': 'min_of(temps.ch12)'}, 'seconds': 1, 'limits': {'t': [null, 50]}}"));
        QCOMPARE(open.finish(), "FAILED. Checks: 0 passed, 1 failed.");
        QVERIFY(std::isnan(open.column("results", "t").at(0)));

        // The unit falls silent too shortly before the end for its readings to have turned stale.
        SequenceFixture lost(
            m_rig,
            write("{'measure': {'t': 'min_of(temps.ch1)'}, 'seconds': 3, 'limits': {'t': [null, 50]}}"));
        QVERIFY(lost.runUntilStep("steps[0]"));
        lost.rig.run(2700ms);
        lost.rig.unplug("temps");
        VERIFY_CONTAINS(lost.finish(), "FAILED. Checks: 0 passed");
    }

    void aWindowHoldsNothingFromBeforeAWriteButAllOfAWait()
    {
        SequenceFixture run(
            m_rig, write(m_on + "{'wait': 3}, " + volts("20") +
                         ", {'check': 'moving_mean(aux.voltage, 2) > 19', 'name': 'new'}, " + volts("8") +
                         ", {'wait': 5}, {'check': 'moving_max(aux.voltage, 5) < 12', 'name': 'peak'}"));
        QVERIFY(run.runUntilStep("steps[5]"));
        run.rig.run(1s);
        run.rig.write("aux.voltage_setpoint", 15);
        run.rig.run(1s);
        run.rig.write("aux.voltage_setpoint", 8);
        VERIFY_CONTAINS(run.finish(), "Checks: 1 passed, 1 failed.");
        VERIFY_CONTAINS(run.rig.eventTexts(), "peak: FAILED");
    }

    void settlingThatNeverComesFailsWithItsSpread()
    {
        SequenceFixture run(
            m_rig, write(m_on + "{'settle': 'temps.ch1', 'within': 0.001, 'for_s': 2, 'timeout_s': 5}"));
        VERIFY_CONTAINS(run.finish(),
                        "Let temps.ch1 settle (steps[1]): It did not settle in time, and still moves by 0.");
        QCOMPARE(run.rig.value("aux.output"), 0);
    }

    void variablesSteerBranchesAndEndLoops()
    {
        SequenceFixture run(
            m_rig,
            write(
                "{'let': {'z': 1, 'sum': 'z - 1'}}, {'repeat': 50, 'as': 'n', 'until': 'sum >= 6', 'steps': ["
                "{'let': {'sum': 'sum + n'}}, {'if': 'n == 2', 'steps': [" +
                volts("'=10 * n'") + "], 'else': [" + volts("'=sum'") + "]}]}"));
        VERIFY_CONTAINS(run.finish(), "Passed");
        QCOMPARE(run.valuesOf("aux.voltage_setpoint"), "1 20 6");
    }

    void anInvalidConditionOrValueFailsTheRun_data()
    {
        QTest::addColumn<QString>("step");
        QTest::newRow("if") << "{'if': 'temps.ch12 < 50', 'steps': [" + volts("1") + "], 'else': [" +
                                   volts("2") + "]}";
        QTest::newRow("until") << "{'repeat': 5, 'until': 'temps.ch12 > 50', 'steps': [{'wait': 0.1}]}";
        QTest::newRow("let") << "{'let': {'t': 'temps.ch12'}}";
        QTest::newRow("set") << "{'set': {'aux.voltage_setpoint': '=temps.ch12', 'aux.output': 'on'}}";
        QTest::newRow("wait") << "{'wait': '=temps.ch12'}";
    }

    void anInvalidConditionOrValueFailsTheRun()
    {
        QFETCH(QString, step);
        SequenceFixture run(m_rig, write(step + ", " + volts("3")));
        VERIFY_CONTAINS(run.finish(), "It cannot be worked out (temps.ch12=NaN)");
        QVERIFY(run.rig.writes.empty());
        QVERIFY(std::ranges::any_of(run.takeMarks(), [](const StepMark &mark) {
            return mark.path == "steps[0]" && mark.state == StepMark::State::Failed;
        }));
    }

    void aValueThatOnlyTheRunKnowsMeetsTheRigsLimit()
    {
        SequenceFixture run(m_rig,
                            write(m_on + "{'wait': 1}, {'measure': {'u': 'aux.voltage'}}, {'ramp': "
                                         "'aux.voltage_setpoint', 'to': '=rint(5 * u)', 'seconds': 1}"));
        VERIFY_CONTAINS(run.finish(), "aux.voltage_setpoint = 40: Outside the rig's limit");
        QCOMPARE(run.valuesOf("aux.voltage_setpoint"), "8");
        QCOMPARE(run.rig.value("aux.output"), 0);
    }

    void everySweepPointMeetsTheInstrumentsRatingBeforeAnythingIsSent()
    {
        SequenceFixture run(m_rig, write(m_on + "{'sweep': 'v', 'values': [10, 400, 20], 'steps': [{'set': "
                                                "{'battery.voltage_setpoint': '=v'}}]}"));
        VERIFY_CONTAINS(run.finish(), "Not started. steps[1].steps[0]: battery.voltage_setpoint: Outside");
        QVERIFY(run.rig.writes.empty());
    }

    void parametersAreTypedAndChecked()
    {
        const QString path =
            write("{'set': {'battery.mode': '=mode', 'aux.voltage_setpoint': '=bus / 2'}}",
                  "'parameters': [{'name': 'serial', 'type': 'text'}, {'name': 'bus', 'unit': 'V', "
                  "'default': 48, 'min': 24, 'max': 70},"
                  " {'name': 'mode', 'type': 'choice', 'choices': ['cp', 'cc'], 'default': 'cp'}]");
        SequenceFixture lacking(m_rig, path);
        VERIFY_CONTAINS(lacking.finish(), "Not started. The parameter “serial” has no value.");
        SequenceFixture run(m_rig, path, false, {{{"serial", "007"}, {"bus", "30 V"}}});
        VERIFY_CONTAINS(run.finish(), "Passed");
        QCOMPARE(run.valuesOf("battery.mode") + ' ' + run.valuesOf("aux.voltage_setpoint"), "2 15");
        VERIFY_CONTAINS(errorOf(path, {{{"bus", "80"}}}), "bus: 80 is outside the range of 24 … 70 V.");
        VERIFY_CONTAINS(errorOf(path, {{{"bus", "66"}}}),
                        "aux.voltage_setpoint = 33: Outside the rig's limit");
        VERIFY_CONTAINS(errorOf(path, {{{"mode", "cv"}}}), "“cv” is not one of: cp, cc.");
        VERIFY_CONTAINS(errorOf(path, {{{"bos", "30"}}}), "The nearest is “bus”");
    }

    void aPromptWaitsForItsOwnAnswer()
    {
        SequenceFixture run(
            m_rig,
            write("{'prompt': 'Ready?'}, {'prompt': 'Volts?', 'answer': 'v', 'max': 20}, " + volts("'=v'")));
        QVERIFY(run.rig.runUntil([&] { return run.status().question.has_value(); }));
        run.rig.run(30s);
        const int first = run.status().question->number;
        run.runner->answer(first, {});
        run.rig.run(1s);
        QCOMPARE(run.status().question.value().text, "Volts?");
        run.runner->answer(first, "5");
        run.runner->answer(first + 1, "25");
        run.rig.run(1s);
        QVERIFY(run.rig.writes.empty());
        run.runner->answer(first + 1, "12,5");
        VERIFY_CONTAINS(run.finish(), "Passed");
        QCOMPARE(run.valuesOf("aux.voltage_setpoint"), "12.5");
    }

    void anAnswerAfterAStopSwitchesNothingOnAndFinallyAsksNobody()
    {
        SequenceFixture run(m_rig, write("{'prompt': 'Ready?'}, {'set': {'aux.output': 'on'}}",
                                         "'finally': [{'prompt': 'Done?'}]"));
        QVERIFY(run.rig.runUntil([&] { return run.status().question.has_value(); }));
        run.rig.engine().stopAll(Origin::Window);
        run.runner->answer(run.status().question->number, {});
        VERIFY_CONTAINS(run.finish(), "Ended by Stop All");
        QVERIFY(run.rig.writes.empty());
        VERIFY_CONTAINS(run.rig.eventTexts(), "“Done?” is not asked");
    }

    void eachCallHasItsOwnVariablesAndItsOwnFinally()
    {
        write(volts("'=v'") + ", {'measure': {'seen': 'v'}}, {'check': 'v < 12', 'fatal': true}",
              "'parameters': [{'name': 'v'}, {'name': 'end', 'default': 1}], 'finally': [" + volts("'=end'") +
                  ']',
              "inner.seq");
        write("{'call': 'inner.seq', 'with': {'v': '=v + 1'}}",
              "'parameters': [{'name': 'v'}], 'finally': [" + volts("2") + ']', "middle.seq");
        SequenceFixture run(m_rig, write("{'sweep': 'v', 'values': [10, 11, 12], 'steps': [{'call': "
                                         "'middle.seq', 'with': {'v': '=v'}}]}",
                                         "'finally': [" + volts("3") + ']'));
        QCOMPARE(run.finish(), "FAILED. Checks: 1 passed, 1 failed.");
        QCOMPARE(run.valuesOf("aux.voltage_setpoint"), "11 1 2 12 1 2 3");
        QCOMPARE(run.column("results", "v"), (std::vector<double>{10, 11}));
        QCOMPARE(run.column("results", "seen"), (std::vector<double>{11, 12}));
    }

    void aStopDuringACallsFinallyLetsItFinishWithoutSwitchingOn()
    {
        write("",
              "'finally': [" + volts("1") + ", {'wait': 2}, {'set': {'aux.output': 'on'}}, " + volts("2") +
                  ']',
              "inner.seq");
        SequenceFixture run(m_rig,
                            write("{'call': 'inner.seq'}, " + volts("9"), "'finally': [" + volts("3") + ']'));
        QVERIFY(run.rig.runUntil([&] { return run.status().text == "Wait 2 s"; }));
        run.rig.engine().stopAll(Origin::Window);
        VERIFY_CONTAINS(run.finish(), "Ended by Stop All");
        QCOMPARE(run.valuesOf("aux.voltage_setpoint") + run.valuesOf("aux.output"), "1 2 3");
    }

    void anAbortDuringACallsFinallyDoesNotReplayItsRamp()
    {
        write(m_on.chopped(2),
              "'finally': [{'ramp': 'aux.voltage_setpoint', 'from': 8, 'to': 0, 'seconds': 4}]", "inner.seq");
        SequenceFixture run(m_rig, write("{'call': 'inner.seq'}"));
        QVERIFY(run.rig.runUntil([&] { return run.status().text.startsWith("Ramp"); }));
        run.rig.run(3s);
        run.runner->abort(Origin::Window);
        VERIFY_CONTAINS(run.finish(), "Aborted");
        const std::vector<FakeRig::Write> writes = run.writesOf("aux.voltage_setpoint");
        QVERIFY2(std::ranges::is_sorted(writes, std::greater(), &FakeRig::Write::value),
                 qPrintable(run.valuesOf("aux.voltage_setpoint")));
        QCOMPARE(writes.back().value, 0);
    }

    void anAbortDuringFinallyStillSendsItsOtherWrites()
    {
        SequenceFixture run(m_rig,
                            write(m_on + "{'wait': 1}", "'finally': [{'wait': 60}, " + volts("3") + ']'));
        QVERIFY(run.runUntilStep("finally[0]"));
        run.runner->abort(Origin::Window);
        VERIFY_CONTAINS(run.finish(), "Aborted");
        QCOMPARE(run.valuesOf("aux.voltage_setpoint"), "8 3");
    }

    void afterAFailureNoCheckHoldsUpTheStopForItsWindow()
    {
        SequenceFixture run(m_rig, write(m_on + "{'check': '0', 'fatal': true}",
                                         "'finally': [{'check': 'moving_mean(aux.voltage, 600) > 0'}]"));
        VERIFY_CONTAINS(run.finish(), "0 passed, 2 failed");
        QVERIFY(run.status().ended - run.status().started < 10s);
    }

    void aSlowMeterIsReadAfterEachWriteOfASpan()
    {
        SequenceFixture run(rigOf({"'name': 'aux', 'model': 'genesys', 'link': 'lan', 'period_ms': 10000"}),
                            write(m_on +
                                  "{'measure': {'top': "
                                  "'max_of(aux.voltage)'}, 'limits': {'top': [null, 8.5]}, 'steps': [" +
                                  volts("25") + ", {'wait': 0.5}, " + volts("1") + ", {'wait': 0.5}]}"));
        QCOMPARE(run.finish(), "FAILED. Checks: 0 passed, 1 failed.");
    }

    void anOffInALoopThatMayNotRunIsWarnedOf()
    {
        VERIFY_CONTAINS(warningsOf(m_on + "{'repeat': '=rint(aux.current)', 'steps': [{'set': {'aux.output': "
                                          "'off'}}]}"),
                        "aux.output still on");
    }

    void aFailureNamesItsStepAndItsWritesInOrder()
    {
        SequenceFixture run(m_rig,
                            write("{'set': {'aux.voltage_setpoint': '=40 + aux.voltage', 'aux.output': "
                                  "'off'}}"));
        VERIFY_CONTAINS(run.finish(),
                        "Set aux.voltage_setpoint = 40 + aux.voltage, aux.output = off (steps[0])");
    }

    void tinyResultsKeepTheirDigits()
    {
        SequenceFixture run(m_rig, write("{'measure': {'leak [A]': '2.5e-10'}}"));
        run.finish();
        ResultModel model;
        model.present(&run.table("results"));
        QCOMPARE(model.textAt(0, 0), "2.5e-10");
    }

    void aPauseStartsAMeasurementAgain()
    {
        SequenceFixture run(
            m_rig, write(m_on + "{'wait': 1}, {'measure': {'u': 'min_of(aux.voltage)'}, 'seconds': 4}"));
        QVERIFY(run.runUntilStep("steps[2]"));
        run.rig.run(2s);
        run.runner->setPaused(true);
        run.rig.write("aux.voltage_setpoint", 15);
        run.rig.run(10s);
        run.runner->setPaused(false);
        VERIFY_CONTAINS(run.finish(), "Writes from elsewhere: 1.");
        QCOMPARE(std::round(run.column("results", "u").at(0)), 15);
    }

    void theTimeLeftIsLearntFromTheFirstRound()
    {
        SequenceFixture run(m_rig,
                            write("{'repeat': 5, 'steps': [" + volts("1") +
                                  ", {'wait_until': 'moving_max(aux.voltage, 10) < 99'}, {'wait': 2}]}"));
        QVERIFY(run.runUntilStep("steps[0].steps[1]"));
        QVERIFY(run.status().isTimeLeftAMinimum && run.status().timeLeft == 10s);
        QVERIFY(run.rig.runUntil([&] { return run.status().loops.at(0).round == 2; }));
        const Time expectedEnd = run.rig.clock.now() + run.status().timeLeft;
        QVERIFY(!run.status().isTimeLeftAMinimum);
        run.finish();
        QVERIFY(std::chrono::abs(run.status().ended - expectedEnd) < 2s);
    }

    void aRunWaitsForAnAlarmsWindow()
    {
        const RigConfig rig =
            rigOf({"'name': 'aux', 'model': 'genesys', 'link': 'lan'"},
                  "'alarms': [{'name': 'Fast', 'when': 'rate(aux.current, 30) > 9', 'action': 'stop_all'}]");
        SequenceFixture run(rig, write("{'set': {'aux.output': 'on'}}"));
        const Time begun = run.rig.clock.now();
        VERIFY_CONTAINS(run.finish(), "Passed");
        QVERIFY(run.rig.writes.at(0).time - begun > 30s);
    }

    void whatWouldBeLeftOnIsWarnedOf()
    {
        const QString on = "{'set': {'aux.output': 'on'}}";
        const QString off = "{'set': {'aux.output': 'off'}}";
        VERIFY_CONTAINS(warningsOf(on), "can end with aux.output still on");
        VERIFY_CONTAINS(warningsOf(on + ", {'if': 'aux.voltage > 1', 'steps': [" + off + "]}"),
                        "aux.output still on");
        QCOMPARE(warningsOf(on, "'finally': [" + off + ']'), "");
        QCOMPARE(
            warningsOf(on + ", {'if': 'aux.voltage > 1', 'steps': [" + off + "], 'else': [" + off + "]}"),
            "");
    }

    void aRoundThatMayNeverComeIsOnlyWarnedOf()
    {
        VERIFY_CONTAINS(warningsOf("{'repeat': 99, 'as': 'n', 'until': 'aux.current > 1', 'steps': [" +
                                   volts("'=n'") + "]}"),
                        "Unless its loop ends sooner, the run fails here. “n”: aux.voltage_setpoint = 31");
    }

    void mistakesAreFoundBeforehand_data()
    {
        QTest::addColumn<QString>("steps");
        QTest::addColumn<QString>("message");
        const auto row = [](const QString &steps, const char *message) {
            QTest::addRow("%s", qPrintable(steps)) << steps << message;
        };
        row("{'sweep': 'v', 'from': 0, 'to': 10, 'points': 11, 'steps': [" + volts("'=v == 7 ? 31 : v'") +
                "]}",
            "test.seq:2: steps[0].steps[0].set.aux.voltage_setpoint: “v == 7 ? 31 : v”: aux.voltage_setpoint "
            "= 31: Outside the rig's limit");
        row("{'repeat': 1000000, 'as': 'n', 'steps': [" + volts("'=n / 30000'") + "]}",
            "Outside the rig's limit");
        row("{'if': 'aux.voltage > 1', 'steps': [], 'else': [{'wait': '=-1'}]}",
            "steps[0].else[0].wait: “-1”: -1 is outside");
        row("{'let': {'n': 2.5}}, {'repeat': '=n', 'steps': []}", "not a whole number");
        row("{'let': {'n': 0}}, {'wait': '=1 / n'}", "cannot be worked out (n=0)");
        row("{'repeat': 2, 'steps': [{'wait': '=later'}, {'let': {'later': 1}}]}", "(later=NaN)");
        row("{'let': {'speed': 1}}, {'wait': '=sped'}", "The nearest is “speed”");
        row("{'let': {'v': 1}}, " + volts("'v'"), "write “=v”");
        row("{'let': {'twice': 1}}", "is a computed channel");
        row("{'sweep': 'v', 'values': [1], 'steps': [{'let': {'v': 2}}]}", "belongs to a loop");
        row("{'sweep': 'v', 'values': [1], 'points': 2, 'steps': []}", "Give either a list");
        row("{'check': 'mean_of(aux.voltage) > 1'}", "only in a sequence's “measure” step");
        row("{'measure': {'u': 'mean_of(aux.voltage)'}}", "Give either “seconds” or the “steps”");
        row("{'measure': {'u': 'mean_of(aux.voltage)', 'd': 'rms_of(aux.voltage - u)'}, 'seconds': 1}",
            "known only when the span has ended");
        row("{'measure': {'u': 'aux.voltage'}, 'limits': {'v': [0, 1]}}", "measures no “v”");
        row("{'measure': {'u': 'aux.voltage'}, 'limits': {'u': [2, 1]}}", "the lowest and then the highest");
        row("{'measure': {'u': 'aux.voltage'}, 'table': '../events'}", "A table's name is up to 48");
        row("{'measure': {'time': 'aux.voltage'}}", "its own column “time”");
        row("{'measure': {'u [V]': '1'}}, {'measure': {'u [mV]': '1'}}",
            "already has a different column “u [V]”");
        row("{'settle': 'aux.voltage', 'within': 1, 'for_s': 9, 'timeout_s': 5}", "The time-out is shorter");
        row("{'prompt': 'x', 'answer': 'a', 'type': 'text'}, {'wait': '=a'}", "“a” is a text");
        row("{'call': 'test.seq'}", "go round in a circle");
        row("{'call': 'none.seq'}", "There is no file");
        row("{'call': 'needs.seq'}", "needs “v”");
        row("{'call': 'needs.seq', 'with': {'v': 31}}",
            "steps[0].call: needs.seq: steps[0].set.aux.voltage_setpoint");
        row("{'call': 'needs.seq', 'with': {'v': 1, 'w': 1}}", "The key “w” is unknown");
    }

    void mistakesAreFoundBeforehand()
    {
        QFETCH(QString, steps);
        QFETCH(QString, message);
        write(volts("'=v'"), "'parameters': [{'name': 'v'}]", "needs.seq");
        VERIFY_CONTAINS(errorOf(write(steps)), message);
    }
};

RIGDECK_SUITE("language", LanguageTest)

} // namespace rigdeck::test

#include "language_test.moc"
