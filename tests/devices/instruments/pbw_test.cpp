#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Tests the PBW driver. The frames are worked out from the CAN programming manual, for the block at 0x100.
class PbwTest : public QObject
{
    Q_OBJECT

    static constexpr const char *baseOptions = R"("base_id": "0x100")";
    static constexpr const char *withWatchdog = R"("base_id": "0x100", "watchdog_s": 3)";
    static constexpr const char *stopped = "11C#00 00 0000 02 00 0000";
    static constexpr const char *running = "11C#00 01 0000 02 00 0000";

    static void bringOnline(Harness &pbw, const char *status)
    {
        pbw.reply("10B#000C0000", {status});
        pbw.reply("10B#00080000", {status});
        pbw.reply("10B#10000000", {"12D#42400000 41A00000", "12E#447A0000", "13F#42C80000"});
        pbw.connect();
        pbw.receive(status);
        pbw.run(100ms);
        pbw.takeSent();
    }

private slots:
    void decodesMeasurementsStateAndIdentity()
    {
        Harness pbw("pbw", baseOptions);
        pbw.connect();
        for (const char *frame : {"119#42400000 C1066666", "11A#C3C98000", "11C#04 01 0000 02 00 0000",
                                  "11F#02", "116#0200 0102", "122#00BC614E", "113#42C80000 00000000"})
            pbw.receive(frame);
        pbw.run(100ms);
        QCOMPARE(pbw.value("voltage"), 48.0);
        QCOMPARE(pbw.value("current"), -8.4);
        QCOMPARE(pbw.value("power"), -403.0);
        QCOMPARE(pbw.value("state"), 1);
        QCOMPARE(pbw.value("limiting"), 4);
        QCOMPARE(pbw.value("mode"), 2);
        QCOMPARE(pbw.text("model"), "PBW-502L");
        QCOMPARE(pbw.text("serial"), "12345678");
        QVERIFY(pbw.rules("voltage_setpoint").range == (Range{0, 100}));
    }

    void nonsenseNeverBecomesANumber()
    {
        Harness pbw("pbw", baseOptions);
        bringOnline(pbw, stopped);
        for (const char *frame :
             {"119#42400000", "019#42400000 00000000", "00000119#42400000 00000000", "127#01"})
            pbw.receive(frame);
        QCOMPARE(pbw.reading("voltage").quality, Quality::Unknown);
        for (const char *frame : {"119#7FC00000 7F800000", "11C#00 07 0000 02 00 0000", "11F#09"})
            pbw.receive(frame);
        for (const char *item : {"voltage", "current", "state", "output", "mode"})
            QCOMPARE(pbw.reading(item).quality, Quality::Invalid);
    }

    void silentUnitIsSelectedAndTheAdviceNamesItsScreen()
    {
        Harness pbw("pbw", baseOptions);
        pbw.connect();
        pbw.run(2s);
        QVERIFY(pbw.takeSent().contains("100#02"));
        VERIFY_CONTAINS(pbw.status.problem, "Interface Select");
    }

    void setpointResendsTheUnitsOwnOtherValue()
    {
        Harness pbw("pbw", baseOptions);
        bringOnline(pbw, running);
        pbw.receive("12D#42400000 41A00000");
        pbw.reply("10B#10000000", {"12D#42400000 40F00000"}); // the current has become 7.5 A meanwhile
        pbw.reply("117#42520000 40F00000", {"12D#42520000 40F00000"});
        QCOMPARE(pbw.write("voltage_setpoint", 52.5).value, 52.5);
        QCOMPARE(pbw.takeSent({"117"}), QStringList{"117#4252000040F00000"});
    }

    void powerAndModeHaveTheirOwnFrames()
    {
        Harness pbw("pbw", baseOptions);
        bringOnline(pbw, stopped);
        pbw.reply("118#44BB8000", {"12E#44BB8000"});
        pbw.reply("10B#08000000", {"11F#00"});
        pbw.reply("11E#03", {"11F#03"});
        VERIFY_CONFIRMED(pbw.write("power_setpoint", 1500));
        VERIFY_CONFIRMED(pbw.write("mode", 3));
    }

    void refusalIsExplained()
    {
        Harness pbw("pbw", baseOptions);
        bringOnline(pbw, stopped);
        pbw.reply("118#44BB8000",
                  {"133#0018 01 0000 000000", "133#0118 02 0003 000000"}); // the first is another unit's
        VERIFY_REFUSED(pbw.write("power_setpoint", 1500), "“Power setpoint”: above the allowed range");
        pbw.reply("10A#01", {"133#010A 05 0000 000000"});
        VERIFY_REFUSED(pbw.write("output", 1), "not licensed");
    }

    void refusesWhatTheUnitWouldIgnore()
    {
        Harness pbw("pbw", baseOptions);
        bringOnline(pbw, running);
        VERIFY_REFUSED(pbw.write("mode", 1), "Stop the output");
        pbw.receive("11C#00 00 000C 02 00 0000");
        VERIFY_REFUSED(pbw.write("output", 1), "in 12 s");
        QCOMPARE(pbw.takeSent({"11E", "10A"}), QStringList());
    }

    void errorShowsItsCodeAndClearsFromTheStatus()
    {
        Harness pbw("pbw", baseOptions);
        bringOnline(pbw, "11C#00 02 0000 02 00 0000");
        pbw.receive("11B#01 01 02 02000000 00");
        pbw.run(100ms);
        VERIFY_CONTAINS(pbw.status.condition.fault, "0x02000000. The CAN time-out expired.");
        VERIFY_REFUSED(pbw.write("output", 1), "Reset the error");
        pbw.receive(stopped);
        QCOMPARE(pbw.value("error_code"), 0);
    }

    void framesAreNeverCloserThanTheUnitCanHear()
    {
        Harness pbw("pbw", R"("base_id": "0x100", "period_ms": 10, "watchdog_s": 0.2)");
        pbw.simulate();
        pbw.connect();
        for (const char *item : {"voltage_setpoint", "current_setpoint", "power_setpoint", "output"})
            pbw.begin(item, 1);
        pbw.run(1s);
        VERIFY_CONFIRMED(pbw.stop());
        QCOMPARE(std::ranges::count_if(pbw.results,
                                       [](const WriteResult &each) { return each.verdict.isConfirmed(); }),
                 4);
        QVERIFY(std::ranges::adjacent_find(pbw.sendTimes, [](Time a, Time b) { return b - a < 12ms; }) ==
                pbw.sendTimes.end());
    }

    void stopRepeatsUntilTheStatusConfirms()
    {
        Harness pbw("pbw", baseOptions);
        bringOnline(pbw, running);
        const Harness::Pending stop = pbw.beginStop();
        pbw.run(1s);
        QVERIFY(!*stop);
        QVERIFY(pbw.takeSent().count("10A#00") >= 4);
        pbw.reply("10B#00080000", {stopped});
        VERIFY_CONFIRMED(pbw.await(stop));

        pbw.reply("10B#00080000", {running});
        QCOMPARE(pbw.stop().outcome, Outcome::TimedOut);
    }

    void watchdogIsArmedBeforeRunningFedAndRestored()
    {
        Harness pbw("pbw", R"("base_id": "0x100", "watchdog_s": 3, "period_ms": 10000,
                              "bleeder": {"threshold": 5, "timeout": 10, "current": 2})");
        pbw.simulate();
        pbw.connect();
        // With the bleeder on, the stop would be repeated during the discharge.
        VERIFY_CONFIRMED(pbw.write("bleeder", 0));
        VERIFY_CONFIRMED(pbw.write("output", 1));
        pbw.run(60s);
        QCOMPARE(pbw.value("state"), 1);
        QVERIFY(pbw.status.condition.stopsWhenLeft);
        VERIFY_CONFIRMED(pbw.stop());
        VERIFY_CONFIRMED(pbw.release());
        QCOMPARE(pbw.takeSent({"104", "10A", "100#00"}),
                 wire({"104#01 0BB8", "10A#01", "10A#00", "104#00 03E8"}));
    }

    void aOneShotSessionArmsNothingAndLeavesItRunning()
    {
        Harness pbw("pbw", withWatchdog, false);
        pbw.simulate();
        pbw.connect();
        VERIFY_CONFIRMED(pbw.write("output", 1));
        VERIFY_CONFIRMED(pbw.release());
        QCOMPARE(pbw.takeSent({"104", "10A", "100#00"}), QStringList{"10A#01"});
    }

    void recoveryFromItsTimeOutIsTheUsersDecision()
    {
        Harness pbw("pbw", withWatchdog);
        pbw.simulate();
        pbw.connect();
        VERIFY_CONFIRMED(pbw.write("output", 1));
        pbw.cut = true;
        pbw.run(4s);
        pbw.cut = false;
        pbw.run(5s);
        QCOMPARE(pbw.status.connection, Connection::Silent);
        QCOMPARE(pbw.takeSent({"108"}), QStringList());

        VERIFY_CONFIRMED(pbw.write("reset_error", 1));
        const QStringList sent = pbw.takeSent({"108", "100"});
        QCOMPARE(sent.mid(sent.indexOf("108#01"), 2), (QStringList{"108#01", "100#02"}));
        pbw.run(1s);
        QCOMPARE(pbw.value("state"), 0);
    }

    void simulatorFollowsTheManual()
    {
        Harness pbw("pbw", baseOptions);
        pbw.simulate();
        QCOMPARE(pbw.ask("10B#08000000"), QStringList()); // it answers nothing until CAN is selected
        pbw.ask("100#02");
        QCOMPARE(pbw.ask("10B#08000000"), QStringList{"11F#00"});
        QCOMPARE(pbw.ask("117#42520000 40F00000"), wire(QStringList{"12D#42520000 40F00000"}));
        QCOMPARE(pbw.ask("117#447A0000 40F00000"), wire(QStringList{"133#0117 02 0001 000000"}));
        QCOMPARE(pbw.ask("117#4252"), wire(QStringList{"133#0117 06 0000 000000"}));
        pbw.ask("10A#01");
        QCOMPARE(pbw.ask("11E#01"), QStringList()); // discarded while running
        QCOMPARE(pbw.ask("10B#00080000"), wire({"11B#01 01 00 00000000 00", running}));
    }
};

RIGDECK_SUITE("pbw", PbwTest)

} // namespace rigdeck::test

#include "pbw_test.moc"
