#include "devices/model/instrument.h"

namespace rigdeck {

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
