#pragma once

#include "devices/instruments/pbw/pbw_simulated_output.h"

namespace rigdeck::pbw {

// Simulates a PBW whose operator has chosen CAN on its Interface Select screen. A SimulatedLink owns it, on
// the main thread.
class PbwSimulator : public Simulator
{
public:
    PbwSimulator(const SimulatorContext &context, int baseId, const Simulation &simulation);

private:
    void onFrame(const CanFrame &frame, Time time);
    void obey(const Message &command);
    void start();
    void stop();
    void obeySetting(const Setting &setting, const Values &values);
    void obeyGeneral(const Message &command);
    void answer(quint16 topics);
    void sendIdentity(quint16 topics);
    void sendMeasurements();
    void sendStatus();
    void sendError();
    void report();
    void send(const Message &message);

    void leaveRunning(State next);
    void step();
    void protect();
    bool isRunning() const { return m_state == State::Running; }
    bool isReady() const { return m_scheduler.now() >= m_readyAt; }

    Scheduler &m_scheduler;

    CanPort &m_port;
    int m_baseId;

    SimulatedSettings m_settings;
    SimulatedOutput m_output;
    std::map<Id, Values> m_held;
    bool m_onCan;
    bool m_timedOut = false;
    quint32 m_errorCode = 0;
    State m_state;
    Time m_readyAt;
    Time m_waitUntil;

    std::optional<Time> m_bleedsUntil;
    Time m_lastStep = m_scheduler.now();
    Time m_lastHeard;
    Noise m_noise;
    Timer m_timer;
    Timer m_reports;
};

} // namespace rigdeck::pbw
