#pragma once

#include "app/engine/rig_engine.h"
#include "devices/model/manual_scheduler.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::test {

class FakeLink;

// Runs a whole rig's real engine against its simulators, on fake links and in simulated time. A test owns it,
// and everything runs on the test's thread.
class FakeRig : private EngineSink
{
public:
    explicit FakeRig(const RigConfig &config, bool running = false, bool isOneShot = false);

    void connect();
    void run(Duration duration) { clock.advance(duration); }
    // Returns false if the condition does not hold within a simulated minute.
    bool runUntil(const std::function<bool()> &condition);
    void edit(const RigConfig &config);
    // These two switch a simulator's power off and on.
    void unplug(const QString &device);
    void plugIn(const QString &device, bool running = false);
    // Delivers a frame at once to the drivers on the first link.
    void receive(const QString &frame);

    RigEngine &engine() { return *m_engine; }
    DeviceSession &session(const QString &device);
    double value(const QString &item);
    Verdict write(const QString &item, double value);
    AlarmState alarm(const QString &name);
    QString eventTexts() const;

    struct Write
    {
        Time time; // of its verdict
        QString item;
        double value = 0;
        Origin origin = Origin::Window;
    };

    ManualScheduler clock;
    std::vector<Write> writes;
    std::vector<Event> events;
    bool isReleased = false;

private:
    void deliver(const Reading & /*reading*/) override {}
    void notify(const EngineMessage &message) override;

    RigTopology m_topology;
    Bench m_bench;
    std::vector<FakeLink *> m_links;
    std::unique_ptr<RigEngine> m_engine;
    std::map<QString, std::unique_ptr<Simulator>> m_simulators;
};

} // namespace rigdeck::test
