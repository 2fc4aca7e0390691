#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Tests the CU-TC16 driver. The factory base identifier, 110, is 0x06E.
class Cutc16Test : public QObject
{
    Q_OBJECT

    static constexpr const char *factoryOptions = R"("base_id": 110)";

private slots:
    void aGapTooShortForSilenceIsStillAnEvent()
    {
        Harness unit("cu-tc16", R"("base_id": 110)");
        unit.simulate();
        unit.connect();
        VERIFY_CONFIRMED(unit.write("output_period", 4));
        unit.run(2s);
        unit.cut = true;
        unit.run(1300ms);
        QCOMPARE(unit.reading("ch1").quality, Quality::Stale);
        unit.cut = false;
        unit.run(1s);
        VERIFY_CONTAINS(unit.eventTexts(), "No reading of ch1 came for 1.");
    }
    void decodesAllSixteenChannels()
    {
        Harness unit("cu-tc16", factoryOptions);
        unit.connect();
        for (const char *frame : {"06E#C901 30F8 FF7F 0000", "06F#1400 2800 3C00 5000",
                                  "070#0100 FFFF FE7F 0080", "071#6400 7800 8C00 7869"})
            unit.receive(frame);
        const QList<double> expected = {22.85, -100,  notANumber, 0,       1, 2, 3, 4,
                                        0.05,  -0.05, 1638.3,     -1638.4, 5, 6, 7, 1350};
        for (int channel = 0; channel < 16; ++channel)
            QCOMPARE(unit.value(QString("ch%1").arg(channel + 1)), expected[channel]);
        QCOMPARE(unit.reading("ch3").quality, Quality::Invalid);
        QCOMPARE(unit.reading("ch1").cycle, unit.reading("ch16").cycle);
        unit.run(100ms);
        QCOMPARE(unit.status.condition.fault, "Open thermocouple on channel 3.");
    }

    void matchesTheFormatAndIgnoresShortFrames()
    {
        Harness standard("cu-tc16", R"("base_id": 1110)");
        Harness extended("cu-tc16", R"("base_id": 1100, "extended": true)");
        standard.connect();
        extended.connect();
        standard.receive("00000456#1400 1400 1400 1400");
        standard.receive("456#1400 1400");
        extended.receive("44C#1400 1400 1400 1400");
        QVERIFY(standard.readings.empty() && extended.readings.empty());

        extended.receive("0000044C#1400 1400 1400 1400");
        QCOMPARE(extended.value("ch1"), 1);
        QCOMPARE(extended.takeSent(), QStringList{"00000450#FFFFFFFFFFFFFFFF"});
    }

    // This is the manual's example: for type J on channel 3, bit 7 of byte 2 is 0 and bit 6 is 1.
    void readsItsSettings()
    {
        Harness unit("cu-tc16", factoryOptions);
        unit.connect();
        unit.receive("073#0F 03 40 00 00 00 00 E0");
        QCOMPARE(unit.value("ch1_type"), 0);
        QCOMPARE(unit.value("ch3_type"), 1);
        QCOMPARE(unit.value("ch16_type"), 7);
        QCOMPARE(unit.value("output_period"), 3);
    }

    void quietUnitIsDistinguishedFromAnAbsentOne()
    {
        Harness unit("cu-tc16", factoryOptions);
        unit.reply("072#FFFFFFFFFFFFFFFF", {"073#0F 00 00 00 00 00 00 00"});
        unit.connect();
        unit.run(5s);
        QCOMPARE(unit.status.connection, Connection::Online);
        VERIFY_CONTAINS(unit.status.condition.fault, "external sync");
        unit.cut = true;
        unit.run(4s);
        VERIFY_CONTAINS(unit.status.problem, "DIP switches");
    }

    void changeStartsFromAFreshQueryAndKeepsTheRest_data()
    {
        QTest::addColumn<double>("value");
        QTest::addColumn<QString>("frame");
        QTest::newRow("ch3_type") << 1.0 << "0F FF 47 00 00 00 00 00";
        QTest::newRow("ch6_type") << 7.0 << "0F FF 07 80 03 00 00 00";
        QTest::newRow("ch11_type") << 5.0 << "0F FF 07 00 00 40 01 00";
        QTest::newRow("ch16_type") << 2.0 << "0F FF 07 00 00 00 00 40";
        QTest::newRow("output_period") << 0.0 << "0F F0 07 00 00 00 00 00";
        QTest::newRow("group1") << 0.0 << "0F EF 07 00 00 00 00 00";
        QTest::newRow("group4") << 0.0 << "0F 7F 07 00 00 00 00 00";
    }

    void changeStartsFromAFreshQueryAndKeepsTheRest()
    {
        QFETCH(double, value);
        QFETCH(QString, frame);
        Harness unit("cu-tc16", factoryOptions);
        unit.reply("072#FFFFFFFFFFFFFFFF", {"073#0F 01 00 00 00 00 00 00"});
        unit.connect();
        unit.reply("072#FFFFFFFFFFFFFFFF", {"073#FF 01 07 00 00 00 00 00"}); // channel 1 has become type B
        // The answer has the stored values where the command said "keep".
        unit.reply("072#" + frame, {"073#0F" + frame.mid(3, 1).replace('F', '0') +
                                    frame.mid(4, 1).replace('F', '1') + frame.mid(5)});
        VERIFY_CONFIRMED(unit.write(QTest::currentDataTag(), value));
        QCOMPARE(unit.takeSent({"072#0"}), QStringList{wire("072#" + frame)});
    }

    void groupsNeverUseTheCodeForUnchangedAndNeverAllGoOff()
    {
        Harness unit("cu-tc16", factoryOptions);
        unit.simulate();
        unit.connect();
        VERIFY_CONFIRMED(unit.write("ch1_type", 0)); // it is K already, so nothing is stored
        VERIFY_CONFIRMED(unit.write("group2", 0));
        unit.run(2s);
        QCOMPARE(unit.reading("ch5").quality, Quality::Stale);
        VERIFY_CONFIRMED(unit.write("group2", 1));
        QCOMPARE(unit.takeSent({"072#0"}), wire({"072#0F DF 000000000000", "072#0F 0F 000000000000"}));
        for (const char *group : {"group1", "group2", "group3"})
            VERIFY_CONFIRMED(unit.write(group, 0));
        VERIFY_REFUSED(unit.write("group4", 0), "must stay on");
    }

    // This is the manual's example, with broadcast identifier 1000 for the unit at 110.
    void startAndStopGoToTheBroadcastIdentifier()
    {
        Harness unit("cu-tc16", factoryOptions);
        unit.simulate();
        unit.connect();
        VERIFY_REFUSED(unit.write("stop", 1), "broadcast identifier first");
        VERIFY_REFUSED(unit.write("broadcast_id", 112), "uses identifier 112");
        VERIFY_CONFIRMED(unit.write("broadcast_id", 1000));
        QCOMPARE(unit.takeSent({"074"}), QStringList{"074#E8030000"});
        for (const auto &[item, frame] : {std::pair("stop", "3E8#0000"),
                                          {"start", "3E8#0001"},
                                          {"stop_all", "3E8#8000"},
                                          {"start_all", "3E8#8001"}}) {
            VERIFY_CONFIRMED(unit.write(item, 1));
            QCOMPARE(unit.takeSent({"3E8"}).value(0), frame);
            unit.run(2s);
            QCOMPARE(unit.reading("ch1").quality,
                     QString(item).startsWith("stop") ? Quality::Stale : Quality::Valid);
        }
    }

    void withoutFreeRunItWaitsForTheStart()
    {
        Harness unit("cu-tc16", R"("base_id": 110, "broadcast_id": 1000, "simulation": {"free_run": false})");
        unit.simulate();
        unit.connect();
        unit.run(4s);
        VERIFY_CONTAINS(unit.status.condition.fault, "free-run switch");
        VERIFY_CONFIRMED(unit.write("start", 1));
        VERIFY_CONFIRMED(unit.write("output_period", 0));
        unit.run(4s);
        QCOMPARE(unit.write("stop", 1).outcome, Outcome::TimedOut); // with no pulses, silence proves nothing
    }

    // The frames are those of the manual's example.
    void aUnitThatAnswersNothingUntilItIsStartedCanBeStarted()
    {
        Harness unit("cu-tc16", factoryOptions);
        unit.reply("3E8#0001", {"06E#C90130F8FF7F0000"});
        unit.connect();
        unit.run(4s);
        QCOMPARE(unit.status.connection, Connection::Silent);
        VERIFY_CONFIRMED(unit.write("broadcast_id", 1000));
        VERIFY_CONTAINS(unit.eventTexts(), "nothing confirms it");
        VERIFY_CONFIRMED(unit.write("start", 1));
        QCOMPARE(unit.takeSent({"074", "3E8"}), wire({"074#E8030000", "3E8#0001"}));
        QCOMPARE(unit.value("ch1"), 22.85);
    }

    void unitIdIsTheDipSwitchPattern()
    {
        // The DIP switches for this base are 1101 and 101, which together make the unit ID 0x6D.
        Harness unit("cu-tc16", R"("base_id": 14600, "extended": true, "broadcast_id": 5000)");
        unit.simulate();
        unit.connect();
        VERIFY_CONFIRMED(unit.write("stop", 1));
        QCOMPARE(unit.takeSent({"00001388"}).value(0), "00001388#6D00");
    }

    void rangeWarningFollowsTheType()
    {
        Harness unit("cu-tc16", factoryOptions);
        unit.connect();
        unit.receive("073#0F 04 D0 01 00 00 00 00"); // K, T, B, K
        unit.receive("06E#401F 401F FE7F 401F");     // 400 °C, and the highest valid count on channel 3
        unit.run(100ms);
        QCOMPARE(unit.status.condition.fault, "Channel 2, 3 is outside the range of its thermocouple type.");
        QCOMPARE(unit.value("out_of_range_ch2"), 1);
    }

    void simulatedWindingsWarmUnderLoad()
    {
        Harness unit("cu-tc16", factoryOptions);
        unit.simulate();
        unit.connect();
        const double cold = unit.value("ch3");
        unit.bench.windingLoad = 0.3;
        unit.run(60s);
        QVERIFY(unit.value("ch3") > cold + 20);
        QVERIFY(std::abs(unit.value("ch13") - cold) < 1);
        QCOMPARE(unit.reading("ch12").quality, Quality::Invalid);
    }
};

RIGDECK_SUITE("cutc16", Cutc16Test)

} // namespace rigdeck::test

#include "cutc16_test.moc"
