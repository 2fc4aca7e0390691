#include "devices/timeseries/cycle_times.h"

namespace rigdeck {

Time CycleTimes::timeOf(const Reading &reading)
{
    Cycle &cycle = m_cycles[reading.device];
    if (cycle.number != reading.cycle || reading.time - cycle.time > maxCycle ||
        std::ranges::count(cycle.items, reading.item) > 0) {
        cycle.time = std::max(reading.time, cycle.time + Duration(1));
        cycle.number = reading.cycle;
        cycle.items.clear();
    }
    cycle.items.push_back(reading.item);
    return cycle.time;
}

} // namespace rigdeck
