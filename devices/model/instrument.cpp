#include "devices/model/instrument.h"

namespace rigdeck {

int Instrument::modbusUnit() const
{
    const std::vector<Claim> all = claims();
    const auto unit = std::ranges::find(all, Claim::Space::ModbusUnit, &Claim::space);
    return unit == all.end() ? 0 : unit->first;
}

void DeviceConfig::amend(const DeviceConfig &edited)
{
    name = edited.name;
    label = edited.label;
    link = edited.link;
    for (ItemId id = 0; id < items.size(); ++id)
        items.replace(id, edited.items[id]);
    limits = edited.limits;
    claimsOnLink = edited.claimsOnLink;
    watchdogOnLink = edited.watchdogOnLink;
    isOptional = edited.isOptional;
}

std::optional<Range> DeviceConfig::withinLimits(ItemId item, std::optional<Range> range) const
{
    const auto limit = limits.find(item);
    if (limit == limits.end())
        return range;
    if (!range)
        return limit->second;
    return Range{std::max(range->min, limit->second.min), std::min(range->max, limit->second.max)};
}

} // namespace rigdeck
