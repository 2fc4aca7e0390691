#pragma once

#include "devices/model/item.h"
#include "devices/model/scheduler.h"

namespace rigdeck {

// Integrates a current into ampere-hours or a power into watt-hours, with separate totals for what was
// sourced and sunk. It is a plain value that a driver keeps.
class EnergyMeter
{
public:
    // Nothing is added for the time around an invalid sample, or for a step longer than `maxStep`.
    void add(double value, Time time, Duration maxStep);
    // The next sample starts afresh, as after a lost connection.
    void interrupt() { m_lastValue = notANumber; }
    void reset() { m_sourced = m_sunk = 0; }

    double sourced() const { return m_sourced; }
    double sunk() const { return m_sunk; }

private:
    double m_lastValue = notANumber;
    Time m_lastTime;
    double m_sourced = 0;
    double m_sunk = 0;
};

} // namespace rigdeck
