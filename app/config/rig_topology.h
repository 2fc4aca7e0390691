#pragma once

#include "app/config/rig_config.h"

namespace rigdeck {

// A rig's configuration, with a number for each link and device that stays the same across edits. An edit
// that changes how a link or device is reached gives it a new number, and no number is used again. Changing a
// name, a label or a limit keeps the number.
struct RigTopology
{
    explicit RigTopology(RigConfig first);
    RigTopology after(RigConfig edited) const;

    // Returns the device's position in the configuration, or nothing if an edit has removed the device.
    std::optional<std::size_t> indexOf(DeviceId device) const;
    int linkOf(std::size_t deviceIndex) const { return linkIds[config.devices[deviceIndex].link]; }

    RigConfig config;
    std::vector<int> linkIds;
    std::vector<DeviceId> deviceIds;
    int nextLink = 0;
    DeviceId nextDevice = 0;
};

} // namespace rigdeck
