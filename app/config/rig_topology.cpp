#include "app/config/rig_topology.h"

namespace rigdeck {
namespace {

// Returns the number of the first old entry that fits and is not yet taken, or else a new number.
template <typename Id>
Id inherit(const std::vector<Id> &old, const std::vector<Id> &taken, Id &next,
           const std::function<bool(std::size_t)> &fits)
{
    for (std::size_t index = 0; index < old.size(); ++index) {
        if (std::ranges::count(taken, old[index]) == 0 && fits(index))
            return old[index];
    }
    return next++;
}

} // namespace

RigTopology::RigTopology(RigConfig first) : config(std::move(first))
{
    while (linkIds.size() < config.links.size())
        linkIds.push_back(nextLink++);
    while (deviceIds.size() < config.devices.size())
        deviceIds.push_back(nextDevice++);
}

RigTopology RigTopology::after(RigConfig edited) const
{
    RigTopology next = *this;
    next.config = std::move(edited);
    next.linkIds.clear();
    next.deviceIds.clear();
    for (const LinkConfig &link : next.config.links) {
        next.linkIds.push_back(inherit(linkIds, next.linkIds, next.nextLink, [&](std::size_t old) {
            return config.links[old].hasSettingsOf(link);
        }));
    }
    for (std::size_t index = 0; index < next.config.devices.size(); ++index) {
        const QJsonObject options = next.config.driverOptions(index);
        next.deviceIds.push_back(inherit(deviceIds, next.deviceIds, next.nextDevice, [&](std::size_t old) {
            return linkOf(old) == next.linkOf(index) && config.driverOptions(old) == options &&
                   config.devices[old].file == next.config.devices[index].file;
        }));
    }
    return next;
}

std::optional<std::size_t> RigTopology::indexOf(DeviceId device) const
{
    const auto found = std::ranges::find(deviceIds, device);
    return found == deviceIds.end() ? std::nullopt : std::optional<std::size_t>(found - deviceIds.begin());
}

} // namespace rigdeck
