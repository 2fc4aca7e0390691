#pragma once

#include "devices/instruments/abh3/abh3_items.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::abh3 {

// Simulates a drive with two loaded motors, with every external input on and both analog inputs at 0.5 V. If
// started in mid-test, it repeats an endurance cycle of its own until the first command frame. A
// SimulatedLink owns it, on the main thread.
class Abh3Simulator : public Simulator
{
public:
    Abh3Simulator(const SimulatorContext &context, const Options &options);

private:
    struct Motor
    {
        double demand = 0;
        double speed = 0;
        double current = 0;
        double load = 0;
        double pulses = 0;
    };

    void onFrame(const CanFrame &frame);
    void obey(const QByteArray &data);
    void step();
    void runOwnCycle();
    void watchCommands();
    void turn(int axis);
    double commandOf(int axis) const;
    std::array<double, axisCount> asReported(double a, double b) const;
    bool isLoadCoupled() const;
    bool isPowered() const;
    quint32 controlFlags() const;
    quint32 ioFlags(quint32 controlFlags) const;
    quint32 warnings() const;
    QByteArray broadcast(int number);
    void sendBroadcast(int number);
    void reply();

    Scheduler &m_scheduler;
    Bench &m_bench;
    CanPort &m_port;
    Options m_options;
    const FlagLayout &m_layout;

    std::optional<double> m_cycleSeconds;
    quint32 m_inputs = 0;
    std::array<double, axisCount> m_commands{}; // in counts
    Time m_lastCommand;
    bool m_commandsLate = false;
    quint32 m_errors = 0;
    std::array<Motor, axisCount> m_motors;
    Noise m_noise;
    Timer m_timer;
    Timer m_cyclic;
};

} // namespace rigdeck::abh3
