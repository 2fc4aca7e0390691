#pragma once

#include "app/sequences/sequence.h"
#include "devices/session/device_session.h"

namespace rigdeck {

class RigEngine;

// Gives a sequence access to the engine's devices by the positions that they had when the sequence was
// checked. A SequenceRunner owns it, on the bus thread.
struct SequenceRig
{
    RigEngine &engine;
    std::vector<DeviceId> deviceIds;

    DeviceSession &session(DeviceId position) const;
    std::optional<DeviceId> positionOf(DeviceId device) const;
    Time now() const;
    const Item &item(ItemAddress address) const;
    QString nameOf(ItemAddress address) const;
    const Reading &latest(ItemAddress address) const;
};

} // namespace rigdeck
