#pragma once

#include "devices/instruments/pbw/pbw_simulated_settings.h"
#include "devices/simulation/simulated_battery.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::pbw {

// The circuit, ambient temperature and licence of a simulated unit, from the rig file's "simulation" key.
struct Simulation
{
    std::optional<double> batteryVolts; // a battery on the terminals, to charge and discharge
    std::optional<BatteryOptions> pack; // a battery that fills and empties, in place of all other loads
    double farads = 0.002;
    double ambientCelsius = 25;
    SeriesLicence seriesLicence = SeriesLicence::None;
};

// Models a simulated PBW's power stage and the circuit on its terminals: a resistor, a capacitor, the bench's
// drive and perhaps a battery. PbwSimulator owns it, on the main thread.
class SimulatedOutput
{
public:
    enum class Activity { Idle, Regulating, Bleeding };

    static constexpr Duration stepPeriod = 20ms;

    SimulatedOutput(const SimulatedSettings &settings, Bench &bench, const Simulation &simulation,
                    bool settled);

    // Lets the present current flow through the pack, if there is one.
    void chargePack(Duration elapsed);
    void step(Activity activity);

    double volts() const { return m_volts; }
    double amps() const { return m_amps; }
    // As in the status frame's first byte.
    quint8 limitFlags() const { return m_limitFlags; }
    bool isHot() const;
    bool isOverheated() const;

private:
    // The circuit draws `siemens * volts - fedAmps` from the unit.
    struct Circuit
    {
        double siemens;
        double fedAmps;

        double ampsAt(double volts) const { return siemens * volts - fedAmps; }
        double voltsFor(double amps) const { return (amps + fedAmps) / siemens; }
        double voltsForPower(double watts) const;
        // Returns the voltage at which the circuit settles with a further conductance across it.
        double voltsAcross(double moreSiemens) const { return fedAmps / (siemens + moreSiemens); }
    };

    Circuit circuit() const;
    Mode mode() const { return static_cast<Mode>(m_settings[Id::SetMode][0]); }
    double wantedVolts(const Circuit &circuit) const;
    double limited(double volts, const Circuit &circuit);
    double slewed(double volts, const Circuit &circuit) const;
    void discharge(double amps, const Circuit &circuit);

    const SimulatedSettings &m_settings;
    Bench &m_bench;
    Simulation m_simulation;
    std::optional<SimulatedBattery> m_pack;
    double m_volts;
    double m_amps = 0;
    double m_celsius;
    quint8 m_limitFlags = 0;
};

} // namespace rigdeck::pbw
