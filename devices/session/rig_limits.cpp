#include "devices/session/rig_limits.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck {
namespace {

// An output that is set to its limit overshoots for a moment, and its meter has an error of its own.
constexpr Duration maxOvershoot = 250ms;
constexpr double meterTolerance = 0.02;

// Every output starts from zero, whatever its lower limit.
Range toleratedReadings(Range limit)
{
    const double margin = meterTolerance * std::max(std::abs(limit.min), std::abs(limit.max));
    return {std::min(limit.min, 0.0) - margin, std::max(limit.max, 0.0) + margin};
}

} // namespace

QString exactRangeText(const Item &item, Range range)
{
    return withUnit(Tr::tr("%1 to %2").arg(plainText(item, range.min, 0), plainText(item, range.max, 0)),
                    item.unit);
}

std::vector<ItemId> limitedSettings(const DeviceConfig &device, std::optional<ItemId> written)
{
    std::vector<ItemId> settings;
    for (ItemId id = 0; !device.limits.empty() && id < device.items.size(); ++id) {
        const Item &item = device.items[id];
        if (item.role == Role::Setting && id != written &&
            (device.limits.contains(id) || (item.boundOf && device.limits.contains(*item.boundOf))))
            settings.push_back(id);
    }
    return settings;
}

QString heldValueLimitError(const DeviceConfig &device, ItemId setting, double held)
{
    const Item &item = device.items[setting];
    if (!std::isfinite(held))
        return Tr::tr("“%1” is not known, so it cannot be checked against the rig's limits.").arg(item.label);
    if (item.isSwitchedOffBy(held) || (item.needsStream && held == 0))
        return {};
    const QString value = withUnit(plainText(item, held, 0), item.unit);
    if (const auto limit = device.limits.find(setting); limit != device.limits.end() &&
                                                        !limit->second.contains(held) &&
                                                        !limit->second.contains(roundTo(held, item.decimals)))
        return Tr::tr("“%1” is at %2, outside the rig's limit of %3. Change it first.")
            .arg(item.label, value, exactRangeText(item, limit->second));
    if (const QString reason = objectionToBound(device, setting, held); !reason.isEmpty())
        return Tr::tr("“%1” is at %2. %3").arg(item.label, value, reason);
    return {};
}

// A lower bound above the rig's limit, or an upper one below it, would force the output outside it.
QString objectionToBound(const DeviceConfig &device, ItemId bound, double value)
{
    const Item &item = device.items[bound];
    if (!item.boundOf || !device.limits.contains(*item.boundOf))
        return {};
    const Item &setpoint = device.items[*item.boundOf];
    const Range limit = device.limits.at(*item.boundOf);
    if (item.bypassesSetpoint)
        return value == 0 ? QString()
                          : Tr::tr("The rig's limit on “%1” would not hold with this.").arg(setpoint.label);
    if (item.isUpperBound ? value >= limit.min : value <= limit.max)
        return {};
    return Tr::tr("This would force the output outside the rig's limit of %1.")
        .arg(rangeText(limit, setpoint.decimals, setpoint.unit));
}

LimitWatch::LimitWatch(const DeviceConfig &device, const Driver &driver, const DriverHost &host)
    : m_device(device), m_driver(driver), m_host(host)
{
}

void LimitWatch::review(bool isEnergised, Time now)
{
    const std::optional<ItemId> found = isEnergised ? findBreach() : std::nullopt;
    m_since = found ? m_since.value_or(now) : std::optional<Time>();
    m_breach = m_since && now - *m_since > maxOvershoot ? found : std::nullopt;
}

QString LimitWatch::fault() const
{
    if (!m_breach || !m_device.limits.contains(limitedItemOf(*m_breach)))
        return {};
    const Item &item = m_device.items[*m_breach];
    return Tr::tr("The output is on, and “%1” is outside the rig's limit of %2.")
        .arg(item.label, exactRangeText(item, m_device.limits.at(limitedItemOf(*m_breach))));
}

bool LimitWatch::callsForStop() const
{
    return m_breach && m_device.items[limitedItemOf(*m_breach)].needsStream &&
           m_driver.acts(limitedItemOf(*m_breach));
}

std::optional<ItemId> LimitWatch::findBreach() const
{
    for (ItemId id = 0; !m_device.limits.empty() && id < m_device.items.size(); ++id) {
        const Item &item = m_device.items[id];
        const auto limit = m_device.limits.find(limitedItemOf(id));
        const double value = m_host.value(id);
        if (limit == m_device.limits.end() || !std::isfinite(value))
            continue;
        if (item.showsLimitOf ? m_driver.acts(id) && !toleratedReadings(limit->second).contains(value)
                              : item.role == Role::Setting && !item.passing && m_driver.acts(id) &&
                                    !heldValueLimitError(m_device, id, value).isEmpty())
            return id;
    }
    return std::nullopt;
}

} // namespace rigdeck
