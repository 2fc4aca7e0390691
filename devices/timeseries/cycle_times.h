#pragma once

#include "devices/model/reading.h"

#include <map>

namespace rigdeck {

// Gives the readings of one measuring cycle one time, as a log's row does, so that a function of time sees a
// voltage together with the current that belongs to it. It is a value, for one thread at a time.
class CycleTimes
{
public:
    // The readings of one cycle are at most this far apart.
    static constexpr Duration maxCycle = 150ms;

    // Each new cycle of a device gets a later time than the one before.
    Time timeOf(const Reading &reading);

private:
    struct Cycle
    {
        Time time;
        std::uint32_t number = 0;
        std::vector<ItemId> items;
    };

    std::map<DeviceId, Cycle> m_cycles;
};

} // namespace rigdeck
