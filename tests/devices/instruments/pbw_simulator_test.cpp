#include "tests/support/harness.h"
#include "tests/support/suite.h"

#include <QtEndian>

namespace rigdeck::test {

// Tests the PBW simulator without the driver, using frames from the CAN manual. It starts at 48 V, with
// limits of ±30 A and ±5000 W.
class PbwSimulatorTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Harness> m_pbw;

    void start(const QString &simulation, const QStringList &frames)
    {
        m_pbw = std::make_unique<Harness>("pbw", R"("base_id": 256, "simulation": {)" + simulation + '}');
        m_pbw->simulate();
        m_pbw->ask("100#02");
        for (const QString &frame : frames)
            m_pbw->ask(frame);
        m_pbw->run(1s);
    }

    // Returns the limit flags and the state, as two bytes in hexadecimal.
    QString status() { return m_pbw->ask("10B#00080000").last().mid(4, 4); }

    // Returns the measured voltage for index 0, and the current for index 1.
    double measured(int index)
    {
        const QByteArray data = frameOf(m_pbw->ask("10B#00040000").first()).data;
        return qFromBigEndian<float>(data.constData() + qsizetype{4} * index);
    }

    bool ampsAre(double amps) { return std::abs(measured(1) - amps) < 0.1; }

private slots:
    void crModeSinksVoltsTimesConductance()
    {
        // A battery of 50 V behind 0.1 Ω, with 40 Ω across it, gives 49.38 V at 100 mS and 48.90 V at 200 mS.
        start(R"("battery_v": 50)", {"11E#03", "13E#42C80000", "10A#01"});
        QVERIFY(ampsAre(-4.94));
        QCOMPARE(m_pbw->ask("13E#43480000"), QStringList{"13F#43480000"});
        m_pbw->run(1s);
        QVERIFY(ampsAre(-9.78));
        QCOMPARE(status(), "0001");
    }

    void sinkingIsHeldByEachLowerLimit_data()
    {
        QTest::addColumn<int>("volts");
        QTest::addColumn<QString>("limit");
        QTest::addColumn<QString>("flagsAndState");
        QTest::addColumn<double>("amps");
        QTest::newRow("current, -5 A") << 50 << "10E#41F00000 C0A00000"
                                       << "0801" << -5.0;
        QTest::newRow("power, -100 W") << 50 << "110#459C4000 C2C80000"
                                       << "2001" << -2.01;
        QTest::newRow("voltage, 49 V") << 50 << "10C#42C80000 42440000"
                                       << "0201" << -8.78;
        QTest::newRow("low-voltage regeneration") << 3 << "10C#42C80000 00000000"
                                                  << "4001" << -4.99;
    }

    void sinkingIsHeldByEachLowerLimit()
    {
        QFETCH(int, volts);
        QFETCH(QString, limit);
        start(QString(R"("battery_v": %1)").arg(volts), {"11E#01", "117#42400000 C1A00000", limit, "10A#01"});
        QTEST(status(), "flagsAndState");
        QFETCH(double, amps);
        QVERIFY(ampsAre(amps));
    }

    void bleederDischargesAtItsCurrentUntilTheThreshold()
    {
        // At 2 A, 0.1 F with 40 Ω across it falls from 48 V to 9.8 V in 4 s × ln(128 / 89.8) = 1.42 s.
        start(R"("capacitance_f": 0.1)", {"12C#01 98 14 00 40000000", "10A#01"});
        m_pbw->ask("10A#00");
        m_pbw->run(1200ms);
        QCOMPARE(status(), "0001");
        QVERIFY(ampsAre(-2));
        m_pbw->run(250ms);
        QCOMPARE(status(), "0000");
        QVERIFY(measured(0) > 9 && measured(0) < 9.8);
    }

    void bleederGivesUpAtItsTimeOut()
    {
        start(R"("battery_v": 48)", {"12C#01 98 05 00 40000000", "10A#01"});
        m_pbw->ask("10A#00");
        m_pbw->run(4s);
        m_pbw->ask("10A#00"); // a second stop does not restart the time-out
        QCOMPARE(status(), "0001");
        m_pbw->run(1s);
        QCOMPARE(status(), "0000");
        QVERIFY(measured(0) > 47);
    }

    void withoutTheBleederItStopsAtOnce()
    {
        start(R"("battery_v": 48)", {"12C#00 98 05 00 40000000", "10A#01"});
        m_pbw->ask("10A#00");
        QCOMPARE(status(), "0000");
    }

    void stopThatTheBleederOutlastsIsCompletedLater()
    {
        Harness pbw("pbw", R"("base_id": 256, "simulation": {"battery_v": 48})");
        pbw.simulate();
        pbw.connect();
        VERIFY_CONFIRMED(pbw.write("output", 1));
        QCOMPARE(pbw.stop().outcome, Outcome::TimedOut);
        pbw.run(12s);
        VERIFY_CONTAINS(pbw.eventTexts(), "Stopped now, to complete an earlier stop.");
    }

    void heatRaisesItsFlagThenTripsAndResetWaitsForCooling()
    {
        // CP at 1000 W warms it by 8 K.
        const QStringList running = {"11E#02", "10A#01"};
        start(R"("battery_v": 48, "ambient_c": 70)", running);
        QCOMPARE(status(), "0001");
        m_pbw->run(2min);
        QCOMPARE(status(), "8001");

        start(R"("battery_v": 48, "ambient_c": 95)", running);
        QCOMPARE(status(), "8002");
        QCOMPARE(m_pbw->ask("108#01"), QStringList());

        start(R"("battery_v": 48, "ambient_c": 85)", running);
        m_pbw->run(2min);
        QCOMPARE(status(), "8002");
        QCOMPARE(m_pbw->ask("108#01"), QStringList{"109#01"});
    }

    void seriesOperationNeedsALicenceInEveryUnit()
    {
        start({}, {});
        QCOMPARE(m_pbw->ask("12A#01 02 01"), QStringList{wire("133#012A 05 0000 000000")});

        start(R"("series_licence": "master")", {"12A#01 02 01"});
        QCOMPARE(m_pbw->ask("10B#00010000"), QStringList{"12F#000B"});
        QCOMPARE(m_pbw->ask("10A#01"), QStringList{wire("133#010A 05 0000 000000")});
        QCOMPARE(status(), "0000");

        start(R"("series_licence": "all")", {"12A#01 02 01"});
        QCOMPARE(m_pbw->ask("10A#01"), QStringList());
        QCOMPARE(status(), "0001");
    }

    void valueThatIsNoNumberIsAnOtherError()
    {
        start({}, {});
        QCOMPARE(m_pbw->ask("118#7FC00000"), QStringList{wire("133#0118 F0 00F0 000000")});
        QCOMPARE(m_pbw->ask("10B#10000000").at(1), "12E#447A0000");
    }
};

RIGDECK_SUITE("pbw_simulator", PbwSimulatorTest)

} // namespace rigdeck::test

#include "pbw_simulator_test.moc"
