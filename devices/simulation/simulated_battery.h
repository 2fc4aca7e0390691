#pragma once

#include "devices/model/field_reader.h"

namespace rigdeck {

// A made-up lithium-ion pack, from a rig file's "simulation.battery".
struct BatteryOptions
{
    int cells = 12;            // in series
    double ampereHours = 0.12; // between 3.0 and 4.2 V a cell at rest, when new
    double ohms = 0.06;
    double stateOfCharge = 0.6; // at the start
    double fadePerCycle = 0.02; // the share of the capacity that each whole charge takes away
    double joulesPerKelvin = 50;

    static BatteryOptions read(FieldReader fields);
};

// Models the pack's open-circuit voltage, charge, heat and fade. The simulator of the supply that it is
// connected to owns it.
class SimulatedBattery
{
public:
    explicit SimulatedBattery(const BatteryOptions &options)
        : m_options(options), m_capacity(options.ampereHours), m_stateOfCharge(options.stateOfCharge)
    {
    }

    // A positive current charges it.
    void pass(double amps, double seconds);

    double openCircuitVolts() const;
    double ohms() const { return m_options.ohms; }
    double kelvinAboveAmbient() const { return m_rise; }

private:
    BatteryOptions m_options;
    double m_capacity;
    double m_stateOfCharge;
    double m_rise = 0;
};

} // namespace rigdeck
