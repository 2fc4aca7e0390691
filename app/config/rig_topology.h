#pragma once

#include "app/config/rig_config.h"

namespace rigdeck {

// A rig's configuration, with a number for each link and device that lasts for as long as it does. An
// edit that changes how something is reached gives it a new number, and no number is used again. Names,
// labels and limits change without one.
struct RigTopology
{
    explicit RigTopology(RigConfig first);
    RigTopology after(RigConfig edited) const;

    // The position in the configuration; nothing for a device that has left.
    std::optional<std::size_t> indexOf(DeviceId device) const;
    int linkOf(std::size_t deviceIndex) const { return linkIds[config.devices[deviceIndex].link]; }

    RigConfig config;
    std::vector<int> linkIds;
    std::vector<DeviceId> deviceIds;
    int nextLink = 0;
    DeviceId nextDevice = 0;
};

} // namespace rigdeck
