#pragma once

#include "app/sequences/sequence.h"
#include "devices/session/device_session.h"

namespace rigdeck {

class RigEngine;

// The rig as a sequence addresses it: by the positions that its devices had when it was checked.
struct SequenceRig
{
    RigEngine &engine;
    std::vector<DeviceId> deviceIds;

    DeviceSession &session(DeviceId position) const;
    const Item &item(ItemAddress address) const;
    QString nameOf(ItemAddress address) const;
    const Reading &latest(ItemAddress address) const;
};

} // namespace rigdeck
