#include "devices/instruments/pbw/pbw_simulated_output.h"

#include "devices/model/bytes.h"

#include <cmath>

namespace rigdeck::pbw {
namespace {

// The CAN manual names the limits and leaves their figures to another manual, so these are made up.
constexpr double loadOhms = 40;
constexpr double cableOhms = 0.015;
constexpr double batteryOhms = 0.1;
constexpr double maxSinkingSiemens = 2; // at a low voltage the unit cannot sink its full current
constexpr double kelvinPerWatt = 0.008;
constexpr double heatSinkSeconds = 30;
constexpr double hotCelsius = 75; // from this temperature up, the unit halves its power limits
constexpr double overheatedCelsius = 90;

} // namespace

SimulatedOutput::SimulatedOutput(const SimulatedSettings &settings, Bench &bench,
                                 const Simulation &simulation, bool settled)
    : m_settings(settings), m_bench(bench), m_simulation(simulation),
      m_volts(simulation.batteryVolts.value_or(settled ? settings[Id::SetVoltageCurrent][0] : 0)),
      m_celsius(simulation.ambientCelsius)
{
    if (simulation.pack)
        m_volts = m_pack.emplace(*simulation.pack).openCircuitVolts();
    step(settled ? Activity::Regulating : Activity::Idle);
}

// The terminals follow the pack's own voltage at once. Only the regulator's corrections take time.
void SimulatedOutput::chargePack(Duration elapsed)
{
    if (!m_pack)
        return;
    const double before = m_pack->openCircuitVolts();
    m_pack->pass(m_amps, toSeconds(elapsed));
    m_volts += m_pack->openCircuitVolts() - before;
    m_bench.batteryRise = m_pack->kelvinAboveAmbient();
}

void SimulatedOutput::step(Activity activity)
{
    const Circuit outside = circuit();
    m_limitFlags = 0;
    if (activity == Activity::Regulating) {
        m_volts = slewed(limited(wantedVolts(outside), outside), outside);
        m_amps = outside.ampsAt(m_volts);
    } else {
        discharge(activity == Activity::Bleeding ? m_settings[Id::SetBleeder][3] : 0, outside);
    }
    const double settledCelsius = m_simulation.ambientCelsius + kelvinPerWatt * std::abs(m_volts * m_amps);
    m_celsius += (settledCelsius - m_celsius) * toSeconds(stepPeriod) / heatSinkSeconds;
    m_limitFlags |= bitIf(isHot(), OverTemperature);
    m_bench.busVolts = m_volts;
}

bool SimulatedOutput::isHot() const
{
    return m_celsius >= hotCelsius;
}

bool SimulatedOutput::isOverheated() const
{
    return m_celsius >= overheatedCelsius;
}

// The higher of the two voltages that give this power, or the one that comes nearest.
double SimulatedOutput::Circuit::voltsForPower(double watts) const
{
    return (fedAmps + std::sqrt(std::max(0.0, fedAmps * fedAmps + 4 * siemens * watts))) / (2 * siemens);
}

SimulatedOutput::Circuit SimulatedOutput::circuit() const
{
    if (m_pack)
        return {1 / m_pack->ohms(), m_pack->openCircuitVolts() / m_pack->ohms()};
    Circuit outside{1 / loadOhms, m_volts > 5 ? -m_bench.driveWatts / m_volts : 0};
    if (m_simulation.batteryVolts) {
        outside.siemens += 1 / batteryOhms;
        outside.fedAmps += *m_simulation.batteryVolts / batteryOhms;
    }
    return outside;
}

double SimulatedOutput::wantedVolts(const Circuit &circuit) const
{
    const Values &setpoints = m_settings[Id::SetVoltageCurrent];
    const double ohms = cableOhms + m_settings[Id::SetResistance][0];
    switch (mode()) {
    case Mode::Cv:
        return (setpoints[0] + ohms * circuit.fedAmps) / (1 + ohms * circuit.siemens);
    case Mode::Cc:
        return circuit.voltsFor(setpoints[1]);
    case Mode::Cp:
        return circuit.voltsForPower(m_settings[Id::SetPower][0]);
    case Mode::Cr:
        break;
    }
    return circuit.voltsAcross(m_settings[Id::SetConductance][0] / 1000);
}

double SimulatedOutput::limited(double volts, const Circuit &circuit)
{
    const Range voltage = m_settings.bounds(Id::SetVoltageLimits);
    const Range current = m_settings.bounds(Id::SetCurrentLimits);
    const Range power = m_settings.bounds(Id::SetPowerLimits);
    const double share = isHot() ? 0.5 : 1;
    const bool canFeedTooMuch =
        circuit.fedAmps > 0 && circuit.fedAmps * circuit.fedAmps > -4 * circuit.siemens * share * power.min;
    using Bound = std::pair<double, LimitBit>;
    const Bound floor =
        std::max<Bound>({{voltage.min, VoltageLow},
                         {circuit.voltsFor(current.min), CurrentLow},
                         {canFeedTooMuch ? circuit.voltsForPower(share * power.min) : -1, PowerLow},
                         {circuit.voltsAcross(maxSinkingSiemens) - 1e-6, LowVoltageRegeneration}});
    const Bound ceiling = std::min<Bound>({{voltage.max, VoltageHigh},
                                           {circuit.voltsFor(current.max), CurrentHigh},
                                           {circuit.voltsForPower(share * power.max), PowerHigh}});
    m_limitFlags = bitIf(volts < floor.first, floor.second) | bitIf(volts > ceiling.first, ceiling.second);
    return std::max(0.0, std::min(std::max(volts, floor.first), ceiling.first));
}

double SimulatedOutput::slewed(double volts, const Circuit &circuit) const
{
    const double change = 0.3 * (volts - m_volts);
    if (m_settings[Id::SetSlew][0] == 0)
        return m_volts + change;
    double voltsPerMs = m_settings[Id::SetVoltageSlew][0];
    if (mode() == Mode::Cc)
        voltsPerMs = m_settings[Id::SetCurrentSlew][0] / circuit.siemens;
    else if (mode() == Mode::Cp)
        voltsPerMs = m_settings[Id::SetPowerSlew][0] / circuit.siemens / (2 * m_volts + 1);
    const double maximum = voltsPerMs * toMilliseconds(stepPeriod);
    return m_volts + std::clamp(change, -maximum, maximum);
}

void SimulatedOutput::discharge(double amps, const Circuit &circuit)
{
    const double settled = circuit.voltsFor(-amps);
    const double left = std::exp(-toSeconds(stepPeriod) * circuit.siemens / m_simulation.farads);
    m_volts = std::max(0.0, settled + (m_volts - settled) * left);
    m_amps = amps > 0 && m_volts > 0 ? -amps : 0;
}

} // namespace rigdeck::pbw
