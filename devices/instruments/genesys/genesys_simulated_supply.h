#pragma once

#include "devices/instruments/genesys/genesys_items.h"
#include "devices/instruments/genesys/genesys_simulated_sequencer.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::genesys {

// Simulates one supply with a resistor across it. Its interlock and enable inputs are closed, and its analog
// inputs are at zero. The Chain in genesys_simulator.cpp owns it, on the main thread.
class SimulatedSupply
{
public:
    SimulatedSupply(const Options &options, bool running);

    int address() const { return m_settings.at(Address); }
    bool isReachable() const { return m_settings.at(Interface) == m_ownInterface; }
    // Nothing if there is no such command to read.
    std::optional<Registers> read(quint16 address, int count);
    // False if there is no such command to write. A bad value is acknowledged and only queues an error.
    bool write(quint16 address, const Registers &values);
    void advance(double seconds);

private:
    using Settings = std::map<quint16, quint16>;

    std::optional<Registers> readText(quint16 address);
    std::optional<Registers> readStatus(quint16 address);
    bool act(quint16 address, quint16 value);
    bool actOnSequencer(quint16 address, quint16 value);
    void change(quint16 address, quint16 value);
    QString objection(quint16 address, quint16 value);
    void trigger(bool delayed);
    void reset();
    void trip(FaultBit bit);
    void queueError(const QString &error);

    void regulate(double seconds);
    void protect(double seconds);
    double level(Register setpoint, Register source, double rating);
    quint16 faults();
    quint16 operation();

    Ratings m_ratings;
    quint16 m_ownInterface = 4;
    Settings m_settings;
    std::map<quint16, Registers> m_slews;
    std::map<int, Settings> m_saved;
    SimulatedSequencer m_sequencer;

    double m_volts = 0;
    Mode m_mode = Mode::Off;
    double m_silentSeconds = 0;
    double m_foldbackSeconds = 0;
    double m_underVoltageSeconds = 0;
    quint16 m_latched = 0;
    std::map<quint16, quint16> m_events;
    bool m_queuesErrors = false;
    QStringList m_errors;
    Noise m_noise;
};

} // namespace rigdeck::genesys
