#include "app/config/rig_file.h"
#include "app/sequences/reading/profile.h"
#include "app/sequences/reading/sequence_file.h"
#include "app/sequences/sequence_preview.h"
#include "tests/support/rig_text.h"
#include "tests/support/sequence_fixture.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

namespace rigdeck::test {

class SequenceTest : public QObject
{
    Q_OBJECT

    TextFiles m_files;
    const RigConfig m_demo = demoWithoutAlarms();
    const QString m_on = "{'set': {'battery.voltage_setpoint': 12, 'battery.output': 'on'}}";

    QString writeSequence(const QString &steps, const QString &finally = {}) const
    {
        return m_files.write("test.seq", QString("{'steps': [\n" + steps + "], 'finally': [" + finally + "]}")
                                             .replace('\'', '"')
                                             .toUtf8());
    }

private slots:
    void examplesPassOnTheDemoRig_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<bool>("running");
        for (const char *name :
             {"resources/examples/battery-cycle.seq", "resources/examples/motor-heat-run.seq",
              "resources/examples/regulation-sweep.seq", "tests/fixtures/format1.seq",
              "tests/fixtures/format1-results.seq"}) {
            for (const bool running : {false, true})
                QTest::addRow("%s %d", name, running) << QString(RIGDECK_SOURCE_DIR "/") + name << running;
        }
    }

    void examplesPassOnTheDemoRig()
    {
        QFETCH(QString, path);
        QFETCH(bool, running);
        SequenceFixture fixture(loadDemoRig().rig.value(), path, running);
        QVERIFY2(fixture.finish().startsWith("Passed"),
                 qPrintable(fixture.status().summary() + fixture.rig.eventTexts().right(600)));
        QVERIFY(fixture.status().checksPassed > 0);
    }

    void aSetKeepsTheOrderOfItsText()
    {
        SequenceFixture fixture(m_demo, writeSequence(m_on));
        VERIFY_CONTAINS(fixture.finish(), "Passed");
        QCOMPARE(fixture.rig.writes.at(0).item, "battery.voltage_setpoint");
        QCOMPARE(fixture.rig.value("battery.output"), 1);
    }

    void timingDoesNotDrift()
    {
        SequenceFixture fixture(
            m_demo,
            writeSequence("{'repeat': 100, 'steps': [{'set': {'aux.voltage_setpoint': 1}}, {'wait': 0.5}]}"));
        VERIFY_CONTAINS(fixture.finish(), "Passed");
        QCOMPARE(fixture.writesOf("aux.voltage_setpoint").size(), 100);
        // The runner checks the rig once more after the last step, which takes a poll or two.
        const Duration overrun = fixture.status().ended - fixture.status().started - 50s;
        QVERIFY(overrun >= 0s && overrun < 700ms);
        const std::vector<FakeRig::Write> writes = fixture.writesOf("aux.voltage_setpoint");
        const auto lateness = [&](int round) {
            return writes[round].time - fixture.status().started - round * 500ms;
        };
        for (int round = 0; round < 100; ++round)
            QVERIFY(lateness(round) >= 0s && lateness(round) < 400ms);
    }

    void aRampIsLinearAndEndsExactly()
    {
        SequenceFixture fixture(
            m_demo, writeSequence("{'set': {'aux.voltage_setpoint': 10}}, {'ramp': 'aux.voltage_setpoint', "
                                  "'to': 30, 'seconds': 10}"));
        VERIFY_CONTAINS(fixture.finish(), "Passed");
        const std::vector<FakeRig::Write> writes = fixture.writesOf("aux.voltage_setpoint");
        QVERIFY(writes.size() > 30 && writes.size() <= 102);
        QCOMPARE(writes.back().value, 30);
        for (const FakeRig::Write &write : writes)
            QVERIFY(std::abs(10 + 2 * toSeconds(write.time - fixture.status().started) - write.value) < 0.6);
    }

    void aSlowInstrumentGetsTheLatestRow()
    {
        QByteArray rows = "t [ms],aux.voltage_setpoint\n";
        for (int row = 0; row <= 1000; ++row)
            rows += QByteArray::number(row) + ',' + QByteArray::number(row / 100.0) + '\n';
        m_files.write("fast.csv", rows);
        SequenceFixture fixture(m_demo, writeSequence("{'profile': 'fast.csv'}"));
        VERIFY_CONTAINS(fixture.finish(), "Passed");
        QCOMPARE(fixture.rig.writes.back().value, 10);
        QVERIFY(fixture.rig.writes.back().time - fixture.status().started < 1400ms);
        VERIFY_CONTAINS(fixture.rig.eventTexts(), "could not keep up");
    }

    void aDenseProfileHoldsUpNeitherItsSwitchNorThePolling()
    {
        QByteArray rows = "t [ms],battery.voltage_setpoint,battery.output\n";
        for (int row = 0; row <= 1000; ++row)
            rows += QByteArray::number(5 * row) + ',' + QByteArray::number(row % 40) +
                    (row == 0     ? ",on\n"
                     : row == 200 ? ",off\n"
                                  : "\n");
        m_files.write("dense.csv", rows);
        SequenceFixture fixture(m_demo, writeSequence("{'profile': 'dense.csv'}"));
        VERIFY_CONTAINS(fixture.finish(), "Passed");
        QCOMPARE(fixture.rig.writes.at(0).item, "battery.voltage_setpoint");
        QCOMPARE(fixture.writesOf("battery.output").size(), 2);
        QVERIFY(fixture.writesOf("battery.output").back().time - fixture.status().started < 1300ms);
    }

    void aDeadSensorInFinallyDoesNotHoldUpTheStop()
    {
        SequenceFixture fixture(
            m_demo, writeSequence(m_on + ", {'check': '0'}", "{'wait_until': 'temps.ch12 < 40'}"));
        VERIFY_CONTAINS(fixture.finish(), "temps.ch12=NaN");
        QCOMPARE(fixture.rig.value("battery.output"), 0);
    }

    void aPauseHoldsTheTimeAndTheOutputs()
    {
        SequenceFixture fixture(
            m_demo, writeSequence(m_on + ", {'ramp': 'battery.voltage_setpoint', 'to': 22, 'seconds': 10}"));
        QVERIFY(fixture.runUntilStep("steps[1]"));
        fixture.rig.run(5s);
        fixture.runner->setPaused(true);
        fixture.rig.run(30s);
        QVERIFY(std::abs(fixture.rig.value("battery.voltage_setpoint") - 17) < 0.5);
        fixture.runner->setPaused(false);
        VERIFY_CONTAINS(fixture.finish(), "Passed");
        QVERIFY(std::chrono::abs(fixture.status().ended - fixture.status().started - 40s) < 600ms);
    }

    void everyFailureRunsFinallyAndStopsEverything_data()
    {
        QTest::addColumn<QString>("step");
        QTest::addColumn<QString>("summary");
        QTest::newRow("refusal") << "{'set': {'drive.servo_ay': 'on'}}"
                                 << "drive.servo_ay: refused";
        QTest::newRow("time-out") << "{'wait_until': 'temps.ch3 < -5', 'timeout_s': 2}"
                                  << "did not come true in time (temps.ch3=";
        QTest::newRow("invalid is not true") << "{'check': 'temps.ch12 < 1e9', 'fatal': true}"
                                             << "0 passed, 1 failed";
        QTest::newRow("lost") << "{'wait': 20}, {'check': 'temps.ch1'}"
                              << "The connection to “Temperatures” was lost";
        QTest::newRow("abort") << "{'wait': 20}"
                               << "Aborted from the window";
    }

    void everyFailureRunsFinallyAndStopsEverything()
    {
        QFETCH(QString, step);
        QFETCH(QString, summary);
        SequenceFixture fixture(
            m_demo, writeSequence(
                        m_on + ", {'set': {'aux.output': 'on'}}, " + step + ", {'note': 'too far'}",
                        "{'set': {'drive.start_ay': 'on', 'aux.voltage_setpoint': 3}}, {'note': 'tidied'}"));
        QVERIFY(fixture.rig.runUntil([&] { return !fixture.writesOf("aux.output").empty(); }));
        if (QTest::currentDataTag() == QByteArray("lost"))
            fixture.rig.unplug("temps");
        else if (QTest::currentDataTag() == QByteArray("abort"))
            fixture.runner->abort(Origin::Window);
        VERIFY_CONTAINS(fixture.finish(), summary);
        QVERIFY(fixture.status().hasFailed() && !fixture.rig.eventTexts().contains("too far"));
        VERIFY_CONTAINS(fixture.rig.eventTexts(), "tidied\nStop All from a sequence.");
        QCOMPARE(fixture.writesOf("aux.voltage_setpoint").size(), 1);
        QCOMPARE(fixture.rig.value("battery.output") + fixture.rig.value("aux.output"), 0);
    }

    void aFailedCheckContinuesButFailsTheRun()
    {
        SequenceFixture fixture(
            m_demo,
            writeSequence(m_on + ", {'check': '1 > 2'}, {'check': 'battery.voltage_setpoint == 12'}"));
        VERIFY_CONTAINS(fixture.finish(), "FAILED. Checks: 1 passed, 1 failed.");
        VERIFY_CONTAINS(fixture.rig.eventTexts(),
                        "Passed. battery.voltage_setpoint == 12 (battery.voltage_setpoint=12)");
        QCOMPARE(fixture.rig.value("battery.output"), 0);
    }

    void finallyCannotUndoAStopAllOrATrip()
    {
        const RigConfig config = rigOf({"'name': 'battery', 'model': 'pbw', 'link': 'can', 'base_id': 256",
                                        "'name': 'aux', 'model': 'genesys', 'link': 'lan'"},
                                       "'alarms': [{'name': 'High', 'when': 'battery.voltage > 20', "
                                       "'action': 'stop', 'devices': ['battery']}]");
        for (const bool trips : {false, true}) {
            SequenceFixture fixture(
                config, writeSequence(m_on + ", {'wait': 20}",
                                      "{'set': {'aux.output': 'on', 'aux.voltage_setpoint': 3}}"));
            QVERIFY(fixture.runUntilStep("steps[1]"));
            if (trips)
                fixture.rig.write("battery.voltage_setpoint", 30);
            else
                fixture.rig.engine().stopAll(Origin::Window);
            VERIFY_CONTAINS(fixture.finish(), trips ? "“High” tripped" : "Ended by Stop All");
            QVERIFY(fixture.writesOf("aux.output").empty());
            QCOMPARE(fixture.writesOf("aux.voltage_setpoint").size(), 1);
        }
    }

    void disconnectingStopsAtOnceAndHurriesThroughFinally()
    {
        SequenceFixture fixture(
            m_demo,
            writeSequence(m_on + ", {'wait': 20}", "{'wait': 3600}, {'set': {'aux.voltage_setpoint': 3}}"));
        QVERIFY(fixture.runUntilStep("steps[1]"));
        fixture.rig.engine().release();
        fixture.rig.run(500ms);
        QVERIFY(!fixture.rig.session("battery").status().wasEnergised);
        VERIFY_CONTAINS(fixture.finish(), "disconnected");
        QCOMPARE(fixture.writesOf("aux.voltage_setpoint").size(), 1);
        QVERIFY(fixture.rig.runUntil([&] { return fixture.rig.isReleased; }));
    }

    void nothingIsSentIfAValueIsOutOfRangeOrADeviceIsAbsent()
    {
        SequenceFixture tooHigh(m_demo,
                                writeSequence(m_on + ", {'set': {'aux.voltage_setpoint': 500}}", m_on), true);
        VERIFY_CONTAINS(tooHigh.finish(), "Not started. steps[1]: aux.voltage_setpoint: Outside the range");
        SequenceFixture absent(m_demo, writeSequence(m_on + ", {'check': 'temps.ch1 > 0'}"));
        absent.rig.unplug("temps");
        VERIFY_CONTAINS(absent.finish(), "Not started. Temperatures: The instrument is not answering.");
        QVERIFY(tooHigh.rig.writes.empty() && absent.rig.writes.empty());
        QCOMPARE(tooHigh.rig.value("battery.output"), 1);
    }

    void mistakesAreFoundBeforehand_data()
    {
        QTest::addColumn<QString>("step");
        QTest::addColumn<QString>("error");
        for (const auto &[step, error] : std::initializer_list<std::pair<const char *, const char *>>{
                 {"{'set': {'battery.votlage_setpoint': 1}}", "The nearest is “battery.voltage_setpoint”"},
                 {"{'set': {'battery.voltage': 1}}", "can only be read"},
                 {"{'set': {'battery.output': 'maybe'}}", "neither on nor off"},
                 {"{'repeat': 2, 'steps': [{'set': {'battery.voltage_setpoint': 61}}]}",
                  "steps[0].steps[0].set.battery.voltage_setpoint: Outside the rig's limit of 0 to 60 V"},
                 {"{'ramp': 'drive.command_ay', 'to': 3001, 'seconds': 1}", "to: Outside the rig's limit"},
                 {"{'ramp': 'battery.output', 'to': 1, 'seconds': 1}", "can be ramped"},
                 {"{'ramp': 'battery.voltage_setpoint', 'seconds': 1}", "“to” is missing"},
                 {"{'wait': -1}", "a number from 0"},
                 {"{'wait': 1, 'note': 'x'}", "exactly one of"},
                 {"{'wait_until': 'temps.ch1 > 1', 'timeout': 5}", "The nearest known one is “timeout_s”"},
                 {"{'check': 'temps.ch1 >'}", "ends too early"},
                 {"{'set': {'aux.factory_reset': 'lan'}}", "Set “confirm”"},
                 {"{'profile': 'none.csv'}", "There is no file"}})
            QTest::newRow(step) << step << error;
    }

    void mistakesAreFoundBeforehand()
    {
        QFETCH(QString, step);
        QFETCH(QString, error);
        const auto sequence = loadSequence(writeSequence(step), m_demo);
        QVERIFY(!sequence);
        VERIFY_CONTAINS(sequence.error().join('\n'), "test.seq:2: ");
        VERIFY_CONTAINS(sequence.error().join('\n'), error);
    }

    void profilesAsSpreadsheetsSaveThem_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("outcome");
        const auto row = [](const QByteArray &bytes, const QByteArray &outcome) {
            QTest::newRow(bytes) << bytes << QString::fromUtf8(outcome);
        };
        row("\xEF\xBB\xBFTitle\r\n\r\nZeit (min);battery.voltage_setpoint "
            "[V];\r\n0;1,250;\r\n1,5;48;\r\n;;\r\n",
            "0:1.25 90:48 ");
        row("time\tbattery.voltage_setpoint\r0:00:00\t1 V\r1:00:01\t2\r", "0:1 3601:2 ");
        row("time_ms,battery.voltage_setpoint\n500,1\n", "0.5:1 ");
        row("t,battery.voltage_setpoint\n0,1\n1,61\n",
            "3: battery.voltage_setpoint: Outside the rig's limit");
        row("t,battery.voltage_setpoint\n2,1\n1,1\n", "3: Times count from 0");
        row("t,battery.voltage_setpoint\n0,1,5\n", "2: The row has more cells");
        row("t;battery.voltage_setpoint\n1.000;5\n", "2: Is “1.000” 1000 or 1,000?");
        row("t,battery.voltage_setpoint [mV]\n0,1\n", "1: battery.voltage_setpoint: The unit here is V");
        row("t,battery.voltage_setpoint\n1:30,1\n", "2: “1:30” is no time");
        for (const QByteArray error : {"#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#NULL!", "#REF!", "#SPILL!",
                                       "#WERT!", "#NV", "#¡DIV/0!", "#####"})
            row("t,battery.voltage_setpoint\n0,5\n" + error + ",0\n", "3: “" + error + "” is a spreadsheet");
        row("t,battery.voltage_setpoint\n0,5\n\"#DIV/0!\",\n", "3: “#DIV/0!” is a spreadsheet");
        row("t,battery.voltage_setpoint\n0,#NUM!\n", "2: battery.voltage_setpoint: “#NUM!” is a spreadsheet");
        row("t,battery.voltage_setpoint\n#NOTE!\n# Why not?,x\n#1,9\n2,5\n", "2:5 ");
    }

    void profilesAsSpreadsheetsSaveThem()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, outcome);
        const auto profile = readProfile(bytes, m_demo);
        QString text =
            profile ? QString() : QString::number(profile.error().line) + ": " + profile.error().text;
        for (const Track::Point &point : profile ? profile->tracks.at(0).points : std::vector<Track::Point>())
            text += QString("%1:%2 ").arg(toSeconds(point.at)).arg(point.value);
        QCOMPARE(text.left(outcome.size()), outcome);
    }

    void thePreviewFollowsRepeatsAndRamps()
    {
        const auto sequence = loadSequence(
            writeSequence("{'repeat': 2, 'steps': [{'ramp': 'aux.voltage_setpoint', 'to': 9, 'seconds': "
                          "2}, {'set': {'aux.voltage_setpoint': 1}}, {'wait': 1}]}"),
            m_demo);
        const SequencePreview preview = previewOf(sequence.value(), m_demo, [](ItemAddress) { return 5; });
        QCOMPARE(preview.length, 6s);
        for (const auto &[time, value] : {std::pair(1s, 5), {2s, 1}, {3s, 1}})
            QCOMPARE(preview.series.at(0).valueAt(Time() + time), value);
        QCOMPARE(preview.series.at(0).history->samples().back().time, Time() + 6s);
    }
};

RIGDECK_SUITE("sequence", SequenceTest)

} // namespace rigdeck::test

#include "sequence_test.moc"
