#pragma once

#include "app/automation/sequence.h"
#include "devices/model/device_session.h"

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
