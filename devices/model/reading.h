#pragma once

#include "devices/model/item.h"
#include "devices/model/scheduler.h"

namespace rigdeck {

// A device's position in its rig.
using DeviceId = std::uint16_t;

enum class Quality : std::uint8_t {
    Unknown, // nothing received yet
    Valid,
    Invalid, // the instrument says that it cannot measure this
    Stale,   // the instrument has stopped reporting this
};

// One item's value and quality at one time, as the bus thread passes it to the other threads.
struct Reading
{
    Time time;
    double value = notANumber; // a number only when valid
    std::uint32_t cycle = 0;   // readings of one measuring cycle share this
    DeviceId device = 0;
    ItemId item = 0;
    Quality quality = Quality::Unknown;

    bool isSample() const { return quality == Quality::Valid || quality == Quality::Invalid; }
};

} // namespace rigdeck
