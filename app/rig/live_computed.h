#pragma once

#include "app/config/rig_topology.h"

namespace rigdeck {

// A rig's computed channels, worked out from its readings as they come.
class LiveComputed
{
public:
    // A channel whose definition, and those that it rests on, are unchanged keeps its history.
    void adopt(const RigTopology &topology, Time now, const std::function<double(ItemAddress)> &presentValue);
    void apply(const Reading &reading);
    // Works out what has waited long enough for the rest of its measuring cycle.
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
    std::vector<Output> m_outputs;
    struct Input
    {
        std::size_t index = 0;
        std::vector<std::size_t> users;
    };
    std::map<std::pair<DeviceId, ItemId>, Input> m_inputs;
};

} // namespace rigdeck
