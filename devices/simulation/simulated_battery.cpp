#include "devices/simulation/simulated_battery.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr double kelvinPerWattLost = 0.9;
constexpr double secondsPerHour = 3600;

// One cell's voltage at rest against its state of charge. The two outer points make abuse show.
constexpr std::array<std::pair<double, double>, 10> cellCurve = {{{-0.2, 1.6},
                                                                  {0, 3.0},
                                                                  {0.05, 3.35},
                                                                  {0.1, 3.45},
                                                                  {0.2, 3.55},
                                                                  {0.4, 3.68},
                                                                  {0.6, 3.83},
                                                                  {0.8, 4.0},
                                                                  {1, 4.2},
                                                                  {1.2, 5.0}}};

} // namespace

BatteryOptions BatteryOptions::read(FieldReader fields)
{
    BatteryOptions options;
    options.cells = fields.integer("cells", 1, 120, options.cells);
    options.ampereHours = fields.optionalNumber("capacity_ah", {0.01, 1000}).value_or(options.ampereHours);
    options.ohms = fields.optionalNumber("resistance_ohm", {0.01, 10}).value_or(options.ohms);
    options.stateOfCharge = fields.optionalNumber("charge", {0, 1}).value_or(options.stateOfCharge);
    options.fadePerCycle = fields.optionalNumber("fade", {0, 0.5}).value_or(options.fadePerCycle);
    options.joulesPerKelvin =
        fields.optionalNumber("heat_capacity_j_k", {1, 1e6}).value_or(options.joulesPerKelvin);
    fields.warnOfUnknownKeys();
    return options;
}

// It fades only while it charges, so that each discharge has one known capacity.
void SimulatedBattery::pass(double amps, double seconds)
{
    const double share = amps * seconds / secondsPerHour / m_capacity;
    m_stateOfCharge = std::clamp(m_stateOfCharge + share, cellCurve.front().first, cellCurve.back().first);
    m_capacity = std::max(m_capacity * std::pow(1 - m_options.fadePerCycle, std::max(share, 0.0)),
                          m_options.ampereHours / 10);
    m_rise +=
        (amps * amps * m_options.ohms - m_rise / kelvinPerWattLost) * seconds / m_options.joulesPerKelvin;
}

double SimulatedBattery::openCircuitVolts() const
{
    std::size_t index = 1;
    while (index + 1 < cellCurve.size() && cellCurve.at(index).first < m_stateOfCharge)
        ++index;
    const auto [lowCharge, lowVolts] = cellCurve.at(index - 1);
    const auto [highCharge, highVolts] = cellCurve.at(index);
    return m_options.cells *
           std::lerp(lowVolts, highVolts, (m_stateOfCharge - lowCharge) / (highCharge - lowCharge));
}

} // namespace rigdeck
