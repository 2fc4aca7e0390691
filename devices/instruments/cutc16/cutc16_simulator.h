#pragma once

#include "devices/instruments/cutc16/cutc16_items.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::cutc16 {

// A unit with thermocouples on a motor. Channel 12's is broken. Sync pulses, if any, come once a second.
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
