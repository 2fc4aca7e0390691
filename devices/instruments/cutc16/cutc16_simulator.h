#pragma once

#include "devices/instruments/cutc16/cutc16_items.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::cutc16 {

// Simulates a CU-TC16 with thermocouples on a motor. Channel 12's thermocouple is broken, and sync pulses, if
// enabled, come once a second. A SimulatedLink owns it, on the main thread of "rigdeck simulate".
class Cutc16Simulator : public Simulator
{
public:
    Cutc16Simulator(const SimulatorContext &context, const Options &options);

private:
    void onFrame(const CanFrame &frame);
    void configure(const QByteArray &data);
    void step();
    void send(int offset, const QByteArray &data);

    Bench &m_bench;
    CanPort &m_port;
    Options m_options;
    Settings m_settings;
    quint32 m_broadcastId;
    bool m_sending;
    bool m_muted = false; // a stop message applies to every frame that the unit would send
    Duration m_sinceOutput{};
    std::array<double, channelCount> m_temperatures{};
    Noise m_noise;
    Timer m_timer;
};

} // namespace rigdeck::cutc16
