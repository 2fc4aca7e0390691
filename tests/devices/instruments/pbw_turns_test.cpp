#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Tests several PBWs on one bus, where each is assumed to count the frames to the others too.
class PbwTurnsTest : public QObject, private EngineSink
{
    Q_OBJECT

    void deliver(const Reading &reading) override
    {
        m_samples[reading.device] += reading.item == 0 && reading.isSample();
    }
    void notify(const EngineMessage & /*message*/) override {}

    std::map<DeviceId, int> m_samples;

private slots:
    void framesToDifferentUnitsKeepTheirDistanceAndEachGetsItsShare()
    {
        ManualScheduler clock;
        Bench bench;
        std::vector<Time> sent;
        std::optional<ForwardingCanPort> units;
        ForwardingCanPort host([&](const CanFrame &frame) {
            sent.push_back(clock.now());
            clock.later(1ms, [&, frame] { units->dispatch(frame, clock.now()); });
        });
        units.emplace([&](const CanFrame &frame) {
            clock.later(1ms, [&, frame] { host.dispatch(frame, clock.now()); });
        });
        std::vector<std::unique_ptr<Simulator>> simulators;
        std::list<DeviceSession> sessions;
        for (const int period : {100, 100, 10}) {
            const DeviceConfig config = configOf(
                "pbw", QString(R"("base_id": %1, "period_ms": %2)").arg(128 * sessions.size()).arg(period));
            simulators.push_back(config.instrument->createSimulator({clock, bench, &*units}));
            sessions.emplace_back(sessions.size(), config, DeviceSession::Context{clock, *this, &host});
            sessions.back().connect();
            sessions.back().linkUp();
        }
        clock.advance(3s);
        m_samples.clear();
        clock.advance(10s);

        QVERIFY(std::ranges::adjacent_find(sent, [](Time one, Time next) { return next - one < 10ms; }) ==
                sent.end());
        QVERIFY2(m_samples[0] >= 99 && m_samples[1] >= 99 && m_samples[2] > 300,
                 qPrintable(QString("%1 %2 %3").arg(m_samples[0]).arg(m_samples[1]).arg(m_samples[2])));
    }
};

RIGDECK_SUITE("pbw_turns", PbwTurnsTest)

} // namespace rigdeck::test

#include "pbw_turns_test.moc"
