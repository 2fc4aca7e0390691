#pragma once

#include "devices/instruments/genesys/genesys_protocol.h"

#include <map>

namespace rigdeck::genesys {

// Models a simulated supply's LIST and WAVE tables and its trigger system. A SimulatedSupply owns it, on the
// main thread.
class SimulatedSequencer
{
public:
    // The tables that a trigger starts, and how they are stepped through.
    struct Run
    {
        Register levels = ListVoltage;
        Register times = ListDwell;
        bool ramps = false;
        bool stepsOnce = false;
        bool rearms = false;
        int count = 1; // 0 is endless
    };

    // The registers that the tables are written to and read from. Null for any other address.
    quint16 *staged(quint16 address);
    static bool isUpload(quint16 address);
    // False if a value is out of range.
    bool upload(quint16 address, int points);
    void store(int cell) { m_cells[cell] = m_tables; }
    // The number of points, or 0 if the cell is empty.
    int load(int cell);

    void arm() { m_armed = true; }
    // Returns false unless the sequencer was waiting for a trigger.
    bool trigger(const Run &run, double delaySeconds, quint16 presentLevel);
    void abort() { m_armed = m_running = false; }
    // The level that the sequence asks for, while it runs.
    std::optional<quint16> advance(double seconds);

private:
    using Tables = std::map<quint16, Registers>;

    void finishStep();

    Registers m_staged = Registers(LastPoint);
    Tables m_tables;
    std::map<int, Tables> m_cells;
    Run m_run;
    bool m_armed = false;
    bool m_running = false;
    std::size_t m_step = 0;
    int m_rounds = 0;
    double m_elapsed = 0;
    quint16 m_from = 0;
};

} // namespace rigdeck::genesys
