#include "app/sequences/running/sequence_rig.h"

#include "app/engine/rig_engine.h"

namespace rigdeck {

DeviceSession &SequenceRig::session(DeviceId position) const
{
    return engine.session(deviceIds[position]);
}

std::optional<DeviceId> SequenceRig::positionOf(DeviceId device) const
{
    const auto found = std::ranges::find(deviceIds, device);
    return found == deviceIds.end() ? std::nullopt : std::optional<DeviceId>(found - deviceIds.begin());
}

Time SequenceRig::now() const
{
    return engine.scheduler().now();
}

const Item &SequenceRig::item(ItemAddress address) const
{
    return session(address.device).config().items[address.item];
}

QString SequenceRig::nameOf(ItemAddress address) const
{
    return session(address.device).config().name + '.' + item(address).name;
}

const Reading &SequenceRig::latest(ItemAddress address) const
{
    return session(address.device).latest(address.item);
}

} // namespace rigdeck
