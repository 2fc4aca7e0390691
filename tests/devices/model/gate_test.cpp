#include "devices/threading/mailbox.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Tests the WriteGate and the DeviceSession, with a simulated PBW behind them.
class GateTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Harness> m_pbw;

private slots:
    void init()
    {
        m_pbw =
            std::make_unique<Harness>("pbw", R"("base_id": 256, "limits": {"voltage_setpoint": [10, 60]})");
        m_pbw->simulate();
        m_pbw->connect();
        m_pbw->takeSent();
    }

    void refusesWithTheRangeAndSendsNothing()
    {
        VERIFY_REFUSED(m_pbw->write("voltage_setpoint", 60.1), "rig's limit of 10 to 60 V");
        VERIFY_REFUSED(m_pbw->write("current_setpoint", 31), "range of -30 to 30 A");
        VERIFY_REFUSED(m_pbw->write("power_setpoint", qInf()), "no such value");
        VERIFY_REFUSED(m_pbw->write("mode", 4), "no such value");
        VERIFY_REFUSED(m_pbw->write("output", 0.5), "no such value");
        VERIFY_REFUSED(m_pbw->write("voltage", 1), "only be read");
        m_pbw->run(1s);
        QCOMPARE(m_pbw->takeSent({"117", "118", "11E", "10A"}), QStringList());
        QVERIFY(m_pbw->rules("voltage_setpoint").range == (Range{10, 60}));
    }

    void eachOutcomeIsAnEvent()
    {
        VERIFY_CONFIRMED(m_pbw->write("voltage_setpoint", 52.54));
        m_pbw->write("voltage_setpoint", 99);
        m_pbw->cut = true;
        QCOMPARE(m_pbw->write("power_setpoint", 5).outcome, Outcome::TimedOut);
        VERIFY_CONTAINS(m_pbw->eventTexts(),
                        "voltage_setpoint = 52.54 V from the window: confirmed as 52.5 V");
        VERIFY_CONTAINS(m_pbw->eventTexts(), "voltage_setpoint = 99.0 V from the window: refused.");
        VERIFY_CONTAINS(m_pbw->eventTexts(), "power_setpoint = 5 W from the window: timed out.");
    }

    void waitingSetpointsCoalesce()
    {
        for (int volts = 11; volts <= 60; ++volts)
            m_pbw->begin("voltage_setpoint", volts);
        m_pbw->run(1s);
        QCOMPARE(m_pbw->results.size(), 50U);
        QCOMPARE(m_pbw->takeSent({"117"}), wire({"117#41300000 41A00000", "117#42700000 41A00000"}));
    }

    void queueIsBounded()
    {
        for (int i = 0; i < 32; ++i)
            m_pbw->begin("reset_error", 1);
        VERIFY_REFUSED(m_pbw->write("power_setpoint", 1), "Too many writes");
        VERIFY_CONFIRMED(m_pbw->write("output", 0));
    }

    void switchingOffOvertakesSwitchingOn()
    {
        m_pbw->begin("voltage_setpoint", 20);
        const Harness::Pending on = m_pbw->begin("output", 1);
        VERIFY_CONFIRMED(m_pbw->write("output", 0));
        m_pbw->run(1s);
        VERIFY_REFUSED(m_pbw->await(on), "Overtaken");
        QCOMPARE(m_pbw->takeSent({"10A"}), QStringList{"10A#00"});
        QCOMPARE(m_pbw->value("voltage_setpoint"), 20);
    }

    void stopDiscardsWaitingWritesAndRefusesNewOnes()
    {
        m_pbw->begin("voltage_setpoint", 20);
        const Harness::Pending on = m_pbw->begin("output", 1);
        const Harness::Pending stop = m_pbw->beginStop();
        VERIFY_REFUSED(m_pbw->write("output", 1), "stop is under way");
        VERIFY_CONFIRMED(m_pbw->await(stop));
        m_pbw->run(2s);
        VERIFY_REFUSED(m_pbw->await(on), "Discarded by a stop");
        QCOMPARE(m_pbw->takeSent({"10A", "117"}), QStringList{"10A#00"});
    }

    void commandsAreNotKeptAcrossAnOutage()
    {
        m_pbw->cutFrom = "10A#01";
        const Harness::Pending on = m_pbw->begin("output", 1);
        m_pbw->run(300ms);
        m_pbw->session().linkDown("Unplugged.");
        QVERIFY(!m_pbw->await(on).isConfirmed());
        VERIFY_REFUSED(m_pbw->write("output", 1), "not connected");

        m_pbw->cut = false;
        m_pbw->takeSent();
        m_pbw->connect();
        m_pbw->run(5s);
        QCOMPARE(m_pbw->status.connection, Connection::Online);
        // The "on" may have got through, and a unit that is still starting would answer the first "off" with
        // "stopped". The "off" is therefore sent twice.
        QCOMPARE(m_pbw->takeSent({"10A"}), QStringList(2, "10A#00"));
    }

    void unconfirmedSwitchingOnIsFollowedByAnOff()
    {
        m_pbw->cutFrom = "10A#01";
        QCOMPARE(m_pbw->write("output", 1).outcome, Outcome::TimedOut);
        m_pbw->release();
        QCOMPARE(m_pbw->takeSent({"10A"}).last(), "10A#00");
    }

    void unconfirmedStopIsCompletedWhenTheInstrumentIsBack()
    {
        VERIFY_CONFIRMED(m_pbw->write("output", 1));
        m_pbw->cut = true;
        QCOMPARE(m_pbw->stop().outcome, Outcome::TimedOut);
        m_pbw->run(60s);
        m_pbw->cut = false;
        m_pbw->run(1s);
        QCOMPARE(m_pbw->value("output"), 0);
        VERIFY_CONTAINS(m_pbw->eventTexts(), "complete an earlier stop");
        VERIFY_CONFIRMED(m_pbw->write("output", 1));
        m_pbw->run(10s);
        QCOMPARE(m_pbw->value("output"), 1);
    }

    void stopDuringADisconnectionStillGetsThrough()
    {
        Harness supply("genesys", R"("watchdog_s": 3)");
        supply.simulate();
        supply.connect();
        VERIFY_CONFIRMED(supply.write("output", 1));
        supply.session().release([](const Verdict &) {});
        supply.run(25ms);
        VERIFY_CONFIRMED(supply.stop());
        supply.run(1s);
        QCOMPARE(supply.status.connection, Connection::Disconnected);
        QCOMPARE(supply.ask("01 03 0051 0001"), QStringList{wire("01 03 02 0000")});
    }

    void silenceMakesValuesStaleAndRecoveryNeedsNoHelp()
    {
        VERIFY_CONFIRMED(m_pbw->write("output", 1));
        m_pbw->cut = true;
        m_pbw->run(1200ms);
        QCOMPARE(m_pbw->reading("voltage").quality, Quality::Stale);
        QVERIFY(std::isnan(m_pbw->value("voltage")));
        m_pbw->run(1s);
        QCOMPARE(m_pbw->status.connection, Connection::Silent);
        QCOMPARE(m_pbw->reading("voltage_setpoint").quality, Quality::Stale);
        QVERIFY(m_pbw->status.wasEnergised);
        VERIFY_REFUSED(m_pbw->write("voltage_setpoint", 20), "not answering");

        m_pbw->cut = false;
        m_pbw->run(1s);
        QCOMPARE(m_pbw->reading("voltage").quality, Quality::Valid);
        QCOMPARE(m_pbw->value("voltage_setpoint"), 48);
    }

    void fullMailboxKeepsTheNewestAndCountsTheRest()
    {
        Mailbox<int> mailbox(4);
        for (int i = 1; i <= 5; ++i)
            mailbox.post(i);
        const Mailbox<int>::Batch batch = mailbox.take();
        QCOMPARE(batch.entries, (std::vector{3, 4, 5}));
        QCOMPARE(batch.dropped, 2U);
        QCOMPARE(mailbox.take().dropped, 0U);
    }
};

RIGDECK_SUITE("gate", GateTest)

} // namespace rigdeck::test

#include "gate_test.moc"
