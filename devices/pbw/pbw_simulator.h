#pragma once

#include "devices/pbw/pbw_simulated_settings.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::pbw {

// A PBW whose operator has chosen CAN on its Interface Select screen, with a resistor and the bench's
// drive across its terminals.
class PbwSimulator : public Simulator
{
public:
    PbwSimulator(const SimulatorContext &context, int baseId);

private:
    void onFrame(const CanFrame &frame, Time time);
    void obey(const Message &command);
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
    double wantedVolts(double driveAmps) const;
    double limited(double volts, double driveAmps);
    double slewed(double volts) const;
    void regulate();
    bool isRunning() const { return m_state == State::Running; }
    bool isReady() const { return m_scheduler.now() >= m_readyAt; }

    Scheduler &m_scheduler;
    Bench &m_bench;
    CanPort &m_port;
    int m_baseId;

    SimulatedSettings m_settings;
    std::map<Id, Values> m_held;
    bool m_onCan;
    bool m_timedOut = false;
    quint32 m_errorCode = 0;
    State m_state;
    Time m_readyAt;
    Time m_waitUntil;

    double m_volts = 0;
    double m_amps = 0;
    quint8 m_limits = 0;
    Time m_lastHeard;
    Noise m_noise;
    Timer m_timer;
    Timer m_reports;
};

} // namespace rigdeck::pbw
