#include "devices/model/energy_meter.h"

#include <cmath>
#include <utility>

namespace rigdeck {

void EnergyMeter::add(double value, Time time, Duration maxStep)
{
    const double before = std::exchange(m_lastValue, value);
    const Duration step = time - std::exchange(m_lastTime, time);
    if (!std::isfinite(before) || !std::isfinite(value) || step > maxStep)
        return;
    // A trapezoid, split where it crosses zero.
    const double above = std::max(before, 0.0) + std::max(value, 0.0);
    const double below = std::max(-before, 0.0) + std::max(-value, 0.0);
    if (above + below == 0)
        return;
    const double halfHours = toSeconds(step) / 3600 / 2;
    m_sourced += halfHours * above * above / (above + below);
    m_sunk += halfHours * below * below / (above + below);
}

} // namespace rigdeck
