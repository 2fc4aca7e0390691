#pragma once

#include "app/config/rig_topology.h"
#include "devices/timeseries/cycle_times.h"

namespace rigdeck {

// Calculates a rig's computed channels from its readings as they arrive, and keeps their histories. The Rig
// owns it, on the GUI thread.
class LiveComputed
{
public:
    // A channel keeps its history, and its functions of time their past, if neither its definition nor that
    // of any channel that it uses has changed.
    void adopt(const RigTopology &topology, Time now, const std::function<double(ItemAddress)> &presentValue);
    void apply(const Reading &reading);
    // Calculates each channel that has waited long enough for the rest of its measuring cycle.
    void settle(Time now);

    std::vector<Series> series() const;
    std::vector<History *> histories() const;

private:
    struct Output
    {
        Computed definition;
        Joining joining;
        std::shared_ptr<History> history;
        std::optional<Reading> waiting{}; // the first input of a cycle that is not worked out yet
    };

    void evaluate(std::size_t channel);

    std::optional<Calculator> m_calculator;
    CycleTimes m_cycles;
    std::vector<Output> m_outputs;
    struct Input
    {
        std::size_t index = 0;
        std::vector<std::size_t> users;
    };
    std::map<std::pair<DeviceId, ItemId>, Input> m_inputs;
};

} // namespace rigdeck
