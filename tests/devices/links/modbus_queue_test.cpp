#include "devices/links/modbus/modbus_queue.h"
#include "devices/session/device_session.h"
#include "devices/simulation/simulator.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

class ModbusQueueTest : public QObject
{
    Q_OBJECT

    // A fake Modbus line with a session for each unit. A unit that is present answers in 20 ms, and a request
    // to an absent one times out after 600 ms.
    struct FakeLine : EngineSink
    {
        void deliver(const Reading &reading) override
        {
            if (reading.device == 0 && reading.item == 0 && reading.isSample())
                samples.push_back(reading.time);
        }
        void notify(const EngineMessage &) override {}

        void add(const QString &model, const QString &options, bool present)
        {
            const DeviceConfig config = configOf(model, options);
            if (present)
                simulators.push_back(config.instrument->createSimulator({clock, bench, nullptr, &units}));
            sessions.emplace_back(sessions.size(), config,
                                  DeviceSession::Context{clock, *this, nullptr, &queue});
            sessions.back().connect();
            sessions.back().linkUp();
        }

        void send(int unit, const ModbusStep &step)
        {
            requests << step.request.data().toHex();
            if (const auto reply = units.ask(unit, step.request))
                clock.later(20ms, [this, reply] { queue.finishStep(reply->pdu); });
            else
                clock.later(600ms, [this] { queue.finishStep(tl::unexpected(ModbusFailure())); });
        }

        ManualScheduler clock;
        Bench bench;
        ModbusLine units;
        ModbusQueue queue{clock, [this](int unit, const ModbusStep &step) { send(unit, step); }};
        std::vector<std::unique_ptr<Simulator>> simulators;
        std::list<DeviceSession> sessions;
        std::vector<Time> samples;
        QByteArrayList requests;
    };

private slots:
    void silentUnitsLeaveMostOfTheLineToTheOthers()
    {
        FakeLine line;
        for (int address = 1; address <= 11; ++address)
            line.add("smlc-110l", QString(R"("address": %1, "period_ms": 100)").arg(address), address == 1);
        line.clock.advance(20s);
        line.samples.clear();
        line.clock.advance(60s);

        // A line without silent units would give 600 samples.
        QVERIFY2(line.samples.size() >= 450, qPrintable(QString::number(line.samples.size())));
        QVERIFY(std::ranges::adjacent_find(line.samples, [](Time a, Time b) { return b - a > 800ms; }) ==
                line.samples.end());
    }

    void pollsDoNotPileUpOnASlowLine()
    {
        FakeLine line;
        line.add("smlc-110l", R"("address": 1, "period_ms": 10)", true);
        line.clock.advance(10s);
        line.sessions.front().linkDown("gone");
        line.requests.clear();
        line.clock.advance(10s);
        QCOMPARE(line.requests, QByteArrayList());
    }

    void stopGoesAheadOfEveryPoll()
    {
        FakeLine line;
        line.add("smlc-110l", R"("address": 2, "period_ms": 10)", true);
        line.add("genesys", R"("period_ms": 10)", true);
        for (int trial = 0; trial < 20; ++trial) {
            line.clock.advance(317ms);
            line.requests.clear();
            line.sessions.back().stop([](const Verdict &) {});
            line.clock.advance(21ms);
            QCOMPARE(line.requests.value(0), "00510000");
        }
    }
};

RIGDECK_SUITE("modbus_queue", ModbusQueueTest)

} // namespace rigdeck::test

#include "modbus_queue_test.moc"
