#include "app/config/rig_file.h"
#include "tests/support/fake_rig.h"
#include "tests/support/harness.h"
#include "tests/support/rig_text.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Tests alarm rules on a fake rig. The tests send the thermocouple unit's frames themselves, with 20 counts
// per degree and the low byte first.
class AlarmsTest : public QObject
{
    Q_OBJECT

    const QStringList m_devices = {"'name': 'battery', 'model': 'pbw', 'link': 'can', 'base_id': 256",
                                   "'name': 'aux', 'model': 'genesys', 'link': 'lan'",
                                   "'name': 'temps', 'model': 'cu-tc16', 'link': 'can', 'base_id': 110"};
    const QString m_hot = "'name': 'Hot', 'when': 'temps.ch1 > 120', 'action': 'stop_all'";
    const QString m_at100 = "06E#D007 D007 D007 D007";
    const QString m_at118 = "06E#3809 D007 D007 D007";
    const QString m_at121 = "06E#7409 D007 D007 D007";
    const QString m_open = "06E#FF7F D007 D007 D007";

    RigConfig rigWith(const QString &rule, const QString &more = {}) const
    {
        return rigOf(m_devices, "'alarms': [{" + rule + "}]" + more);
    }

    static void feed(FakeRig &rig, const QString &frame, Duration duration)
    {
        for (Duration done{}; done < duration; done += 100ms) {
            rig.receive(frame);
            rig.run(100ms);
        }
    }

    void start(FakeRig &rig) const
    {
        rig.unplug("temps");
        rig.connect();
        feed(rig, m_at100, 500ms);
        QCOMPARE(rig.value("battery.output") + rig.value("aux.output"), 2);
    }

    static QString interlockOf(FakeRig &rig, const QString &device)
    {
        const DeviceSession &session = rig.session(device);
        return session.rules(session.config().items.find("output").value()).obstacle;
    }

private slots:
    void aRuleOverTimeHoldsOutputsBackUntilItsWindowIsFull()
    {
        FakeRig rig(rigWith("'name': 'Fast', 'when': 'rate(temps.ch1, 20) > 1', 'action': 'stop_all'"), true);
        start(rig);
        feed(rig, m_at100, 19s);
        QVERIFY(rig.alarm("Fast").isStartingUp());
        VERIFY_CONTAINS(interlockOf(rig, "battery"), "does not have its readings yet");
        feed(rig, m_at100, 1s);
        QCOMPARE(interlockOf(rig, "battery"), "");
        // A step of 21 K in the middle of the window has a slope of 1.6 K/s.
        feed(rig, m_at121, 2s);
        QVERIFY(!rig.alarm("Fast").isRaised);
        feed(rig, m_at121, 5s);
        QVERIFY(rig.alarm("Fast").isRaised);
        QCOMPARE(rig.value("battery.output"), 0);
    }

    void aWindowThatIsFillingHidesNeitherALostInputNorAnotherCause()
    {
        const QString rule =
            "'name': 'Fast', 'when': 'rate(temps.ch1, 600) > 1 || temps.ch1 > 120', 'action': 'stop_all'";
        FakeRig hot(rigWith(rule), true);
        start(hot);
        feed(hot, m_at121, 500ms);
        QCOMPARE(hot.value("battery.output"), 0);
        FakeRig lost(rigWith(rule), true);
        start(lost);
        lost.run(4s);
        VERIFY_CONTAINS(lost.alarm("Fast").cause, "does not arrive");
    }

    void anEditOfSomethingElseKeepsAWindowFull()
    {
        const QString rule = "'name': 'Fast', 'when': 'rate(temps.ch1, 2) > 1', 'action': 'stop_all'";
        FakeRig rig(rigWith(rule), true);
        start(rig);
        feed(rig, m_at100, 8s);
        rig.edit(rigWith(rule, ", 'recording': {'trace': true}"));
        feed(rig, m_at100, 200ms);
        QVERIFY(!rig.alarm("Fast").isWaiting && !rig.alarm("Fast").isRaised);
        rig.edit(rigWith(QString(rule).replace("2)", "3)")));
        feed(rig, m_at100, 1s);
        QVERIFY(rig.alarm("Fast").isStartingUp());
        feed(rig, m_at100, 3s);
        QVERIFY(!rig.alarm("Fast").isWaiting && !rig.alarm("Fast").isRaised);
    }

    void theEngineKeepsComputedChannelsOverTimeForScripts()
    {
        FakeRig rig(rigWith(m_hot, ", 'computed': [{'name': 'sum', 'expression': 'integral(temps.ch1)'}]"),
                    true);
        start(rig);
        feed(rig, m_at100, 600ms);
        QCOMPARE(rig.engine().computed().valueOf("sum"), 100);
    }

    void aTripStopsAndLatchesUntilTheCauseIsGoneAndAcknowledged()
    {
        FakeRig rig(rigWith(m_hot + ", 'hysteresis': 5"), true);
        start(rig);
        feed(rig, m_at121, 500ms);
        QCOMPARE(rig.value("battery.output") + rig.value("aux.output"), 0);
        VERIFY_CONTAINS(rig.eventTexts(),
                        "Hot: Tripped: temps.ch1 > 120 (temps.ch1=121).\nStop All from an alarm.");
        QCOMPARE(rig.session("temps").status().alarm.name, "Hot");

        rig.engine().alarms().acknowledge("Hot", Origin::Window);
        feed(rig, m_at118, 500ms);
        QVERIFY(rig.alarm("Hot").isActive);
        feed(rig, m_at100, 500ms);
        VERIFY_REFUSED(rig.write("aux.output", 1), "“Hot” has tripped");
        VERIFY_CONFIRMED(rig.write("aux.voltage_setpoint", 5));
        rig.engine().alarms().acknowledge({}, Origin::Window);
        feed(rig, m_at100, 500ms);
        QCOMPARE(rig.value("battery.output") + rig.value("aux.output"), 0);
        VERIFY_CONFIRMED(rig.write("aux.output", 1));
        VERIFY_CONTAINS(rig.eventTexts(), "Hot: Reset from the window.");
    }

    void oneSampleInABurstIsEnough()
    {
        FakeRig rig(rigWith(m_hot), true);
        start(rig);
        rig.receive(m_at121);
        feed(rig, m_at100, 500ms);
        QCOMPARE(rig.value("battery.output"), 0);
    }

    void aDelayMustBeMetWithoutABreak()
    {
        FakeRig rig(rigWith(m_hot + ", 'for_s': 2"), true);
        start(rig);
        feed(rig, m_at121, 1900ms);
        feed(rig, m_at100, 100ms);
        feed(rig, m_at121, 1900ms);
        QVERIFY(!rig.alarm("Hot").isRaised);
        rig.run(101ms);
        QVERIFY(rig.alarm("Hot").isRaised);
    }

    void aStoppingRuleFailsSafe_data()
    {
        QTest::addColumn<QString>("frame");
        QTest::addColumn<QString>("cause");
        QTest::newRow("invalid") << m_open << "temps.ch1 is invalid";
        QTest::newRow("stale") << "06F#D007D007D007D007"
                               << "temps.ch1 does not arrive";
    }

    void aStoppingRuleFailsSafe()
    {
        QFETCH(QString, frame);
        QFETCH(QString, cause);
        FakeRig rig(rigWith(m_hot + ", 'for_s': 60"), true);
        start(rig);
        feed(rig, frame, 4s);
        QCOMPARE(rig.alarm("Hot").cause, cause);
        QCOMPARE(rig.value("battery.output"), 0);
    }

    void anInputThatNeverArrivesBlocksAndThenTrips()
    {
        FakeRig rig(rigWith(m_hot), true);
        rig.unplug("temps");
        rig.connect();
        VERIFY_REFUSED(rig.write("aux.output", 1), "does not have its readings");
        rig.run(2900ms);
        QCOMPARE(rig.value("battery.output"), 1);
        rig.run(1s);
        QCOMPARE(rig.value("battery.output"), 0);
    }

    void onlyTheNamedDevicesAreStoppedAndKeptOff()
    {
        FakeRig rig(rigWith("'name': 'Rise', 'when': 'rise > 20 && aux.voltage > 1', 'action': 'stop', "
                            "'devices': ['battery']",
                            ", 'computed': [{'name': 'rise', 'expression': 'temps.ch1 - temps.ch2'}]"),
                    true);
        start(rig);
        feed(rig, m_at121, 500ms);
        QCOMPARE(rig.value("battery.output"), 0);
        QCOMPARE(rig.value("aux.output"), 1);
        VERIFY_CONTAINS(interlockOf(rig, "battery"), "Rise");
        QCOMPARE(interlockOf(rig, "aux"), "");
    }

    void anOutputThatComesOnByItselfDuringATripIsStopped()
    {
        FakeRig rig(rigWith(m_hot), true);
        start(rig);
        feed(rig, m_at121, 500ms);
        const qsizetype stops = rig.eventTexts().count("Stop confirmed.");
        rig.unplug("battery");
        rig.plugIn("battery", true);
        feed(rig, m_at121, 2s);
        QCOMPARE(rig.eventTexts().count("Stop confirmed."), stops + 1);
        QCOMPARE(rig.value("battery.output"), 0);
    }

    void aWarningStopsNothingAndClearsOnceOverAndAcknowledged()
    {
        FakeRig rig(rigWith("'name': 'Cold', 'when': 'temps.ch1 < 110', 'action': 'warn'"), true);
        start(rig);
        QVERIFY(rig.alarm("Cold").isActive);
        rig.engine().alarms().acknowledge("Cold", Origin::Window);
        feed(rig, m_at118, 200ms);
        QVERIFY(!rig.alarm("Cold").isRaised);
        feed(rig, m_open, 2s);
        VERIFY_CONTAINS(rig.alarm("Cold").cause, "temps.ch1 is invalid");
        QCOMPARE(rig.value("battery.output"), 1);
        VERIFY_CONTAINS(rig.alarm("temps").cause, "Open thermocouple");
    }

    void neitherDisconnectingNorAOneShotSessionStopsAnything()
    {
        FakeRig rig(rigWith(m_hot), true);
        start(rig);
        rig.engine().release();
        rig.run(10s);
        QVERIFY(rig.isReleased && !rig.alarm("Hot").isRaised);

        FakeRig oneShot(rigWith(m_hot), true, true);
        start(oneShot);
        feed(oneShot, m_at121, 500ms);
        QCOMPARE(oneShot.value("battery.output"), 1);
        VERIFY_CONTAINS(interlockOf(oneShot, "battery"), "has tripped");
    }

    void anEditKeepsATripAndANewRuleActsAtOnce()
    {
        FakeRig rig(rigWith(m_hot), true);
        start(rig);
        rig.edit(rigWith("'name': 'Hot', 'when': 'temps.ch1 > 90', 'action': 'stop_all'"));
        feed(rig, m_at100, 500ms);
        QCOMPARE(rig.value("battery.output"), 0);
        rig.edit(rigWith(m_hot));
        feed(rig, m_at100, 500ms);
        VERIFY_CONTAINS(interlockOf(rig, "battery"), "has tripped");
    }

    void aTrippedRuleThatIsWidenedOrRenamedStaysInForce()
    {
        FakeRig rig(
            rigWith("'name': 'Hot', 'when': 'temps.ch1 > 120', 'action': 'stop', 'devices': ['battery']"),
            true);
        start(rig);
        feed(rig, m_at121, 500ms);
        rig.edit(rigWith(m_hot));
        feed(rig, m_at121, 500ms);
        QCOMPARE(rig.value("aux.output"), 0);
        feed(rig, m_at100, 500ms);
        rig.edit(rigWith(QString(m_hot).replace("Hot", "Warm")));
        VERIFY_CONTAINS(interlockOf(rig, "aux"), "“Warm” has tripped");
    }

    void aOneShotSessionDoesNotWaitOutADelay()
    {
        FakeRig oneShot(rigWith(m_hot + ", 'for_s': 60"), true, true);
        start(oneShot);
        feed(oneShot, m_at121, 200ms);
        VERIFY_REFUSED(oneShot.write("aux.output", 1), "Hot");
    }

    void invalidRulesAreReported_data()
    {
        QTest::addColumn<QString>("rule");
        QTest::addColumn<QString>("error");
        for (const auto &[rule, error] : std::initializer_list<std::pair<const char *, const char *>>{
                 {"'when': 'temps.ch33 > 1', 'action': 'warn'",
                  "alarms[0].when: The alarm “A”: At character 1: There is no channel"},
                 {"'when': 'temps.ch3 > 1', 'actoin': 'stop_all'", "“action” is missing"},
                 {"'when': 'temps.ch3 > 1', 'action': 'stop'", "needs the names"},
                 {"'when': 'temps.ch3 > 1', 'action': 'stop', 'devices': ['temps']",
                  "These can: battery, aux"},
                 {"'when': 'temps.ch3 > temps.ch1', 'action': 'warn', 'hysteresis': 1", "Hysteresis needs"}})
            QTest::newRow(rule) << rule << error;
    }

    void invalidRulesAreReported()
    {
        QFETCH(QString, rule);
        QFETCH(QString, error);
        VERIFY_CONTAINS(parseRig(rigText(m_devices, "'alarms': [{'name': 'A', " + rule + "}]"), "bench.rig")
                            .errors.join('\n'),
                        error);
    }

    void format1StillOpens()
    {
        const LoadedRig loaded = loadRig(RIGDECK_SOURCE_DIR "/tests/fixtures/format1-automation.rig");
        QCOMPARE(loaded.errors + loaded.warnings, QStringList());
        const RigConfig rig = loaded.rig.value_or(RigConfig());
        QCOMPARE(rig.alarms.at(1).delay, 2s);
        QCOMPARE(rig.mqtt.value_or(MqttConfig()).topic, "lab/rig");
    }
};

RIGDECK_SUITE("alarms", AlarmsTest)

} // namespace rigdeck::test

#include "alarms_test.moc"
