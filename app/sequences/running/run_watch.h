#pragma once

#include "app/sequences/running/sequence_rig.h"

#include <set>

namespace rigdeck {

// Watches the whole rig while a sequence runs, for what spoils the run although no step has failed: an
// instrument that is lost or faults, and an output that the run switched on and that drops out.
// A SequenceRunner owns it, on the bus thread. Devices go by their positions.
class RunWatch
{
public:
    RunWatch(const SequenceRig &rig, const std::vector<ItemAddress> &usedItems);

    // An optional device matters only if the sequence uses it.
    bool isNeeded(DeviceId device) const;

    void onStart();
    void onStep(const Step &step, const std::vector<Command> &writes, bool isFinally);
    void onWrite(DeviceId device, const WriteResult &result);
    // Each returns what has spoilt the run, or nothing.
    QString judge(DeviceId device, const DeviceStatus &status);
    QString findDropOut();

    // The items to read at the end of the run, to show that every instrument still answers and has no fault.
    std::vector<ItemAddress> finalCheckItems() const;

private:
    // What the run has done to one device, and what it expects of it.
    struct Device
    {
        bool isUsed = false;
        bool isFaulty = false;     // in a way that has been reported or excused
        bool mayDrop = false;      // and may fault, as a protection does
        bool isDismissed = false;  // "finally" has sent an action that may also take it off the bus
        bool wasEnergised = false; // before the write that is under way
        // What the run has switched on, and whether that has been seen on since. An action has no value of
        // its own, so the device's condition stands in for it.
        std::map<ItemId, bool> outputs{};
    };

    std::vector<DeviceId> reachedBy(ItemAddress written) const;
    std::optional<bool> isOn(DeviceId device, ItemId output) const;

    const SequenceRig &m_rig;
    std::vector<Device> m_devices;
};

} // namespace rigdeck
