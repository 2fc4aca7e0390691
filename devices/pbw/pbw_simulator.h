#pragma once

#include "devices/model/item.h"
#include "devices/pbw/pbw_protocol.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::pbw {

// A PBW whose operator has chosen CAN on its Interface Select screen. Its ratings are made up.
class PbwSimulator : public Simulator
{
public:
    PbwSimulator(const SimulatorContext &context, int baseId);

private:
    void onFrame(const CanFrame &frame, Time time);
    void obey(const Message &command);
    void answer(quint16 topics);
    void setVoltageCurrent(const Message &command);
    void setSingle(const Message &command, double &setting, Range range, Refusal::Target target, Id reply);
    bool accepts(Id command, double value, Range range, Refusal::Target target);
    void refuse(Id command, Refusal::Cause cause, Refusal::Target target);
    Message errorMessage() const;
    void send(const Message &message);
    void step();
    void regulate();

    Scheduler &m_scheduler;
    Bench &m_bench;
    CanPort &m_port;
    int m_baseId;

    bool m_onCan;
    bool m_timedOut = false;
    State m_state;
    Mode m_mode = Mode::Cv;
    Timeout m_timeout;
    double m_voltageSetpoint = 48;
    double m_currentSetpoint = 20;
    double m_powerSetpoint = 1000;
    double m_conductanceSetpoint = 100;

    double m_volts = 0;
    double m_amps = 0;
    quint8 m_limits = 0;
    Time m_lastHeard;
    Noise m_noise;
    Timer m_timer;
};

} // namespace rigdeck::pbw
