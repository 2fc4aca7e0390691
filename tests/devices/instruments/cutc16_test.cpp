#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// The factory base, 110, is 0x06E.
class Cutc16Test : public QObject
{
    Q_OBJECT

    static constexpr const char *factory = R"("base_id": 110)";

private slots:
    void decodesAllSixteenChannels()
    {
        Harness unit("cu-tc16", factory);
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

    // The manual's example: type J on channel 3 is bits 7 and 6 of byte 2 at 0 and 1.
    void readsItsSettings()
    {
        Harness unit("cu-tc16", factory);
        unit.connect();
        unit.receive("073#0F 03 40 00 00 00 00 E0");
        QCOMPARE(unit.value("ch1_type"), 0);
        QCOMPARE(unit.value("ch3_type"), 1);
        QCOMPARE(unit.value("ch16_type"), 7);
        QCOMPARE(unit.value("output_period"), 3);
    }

    void quietUnitIsToldFromAnAbsentOne()
    {
        Harness unit("cu-tc16", factory);
        unit.reply("072#FFFFFFFFFFFFFFFF", {"073#0F 00 00 00 00 00 00 00"});
        unit.connect();
        unit.run(5s);
        QCOMPARE(unit.status.connection, Connection::Online);
        VERIFY_CONTAINS(unit.status.condition.fault, "external sync");
        unit.cut = true;
        unit.run(4s);
        VERIFY_CONTAINS(unit.status.problem, "DIP switches");
    }

    void simulatedWindingsWarmUnderLoad()
    {
        Harness unit("cu-tc16", factory);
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
