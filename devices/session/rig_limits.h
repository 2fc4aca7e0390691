#pragma once

#include "devices/model/instrument.h"

// These apply the rig's limits to what an instrument already holds and puts out. New writes are checked by
// the WriteGate.
namespace rigdeck {

// "0 to 60 V", with every digit that the limit has.
QString exactRangeText(const Item &item, Range range);

// The settings that have a rig limit or are a bound on such a setting, except the one that is being written.
std::vector<ItemId> limitedSettings(const DeviceConfig &device, std::optional<ItemId> written);

// Why the instrument must not be energised while that setting has this value, or nothing.
QString heldValueLimitError(const DeviceConfig &device, ItemId setting, double held);

// Why an upper or lower bound cannot have this value, or nothing.
QString objectionToBound(const DeviceConfig &device, ItemId bound, double value);

// Raises a fault when an output that is on is seen beyond the rig's limits, as after a turn of its knob.
// A DeviceSession owns it, on the bus thread.
class LimitWatch
{
public:
    LimitWatch(const DeviceConfig &device, const Driver &driver, const DriverHost &host);

    void review(bool isEnergised, Time now);
    // Empty unless a limit is being broken.
    QString fault() const;
    QString faultId() const { return "limit " + QString::number(m_breach.value_or(0)); }
    // True if Rigdeck's own stream of commands is driving the output beyond the limit.
    bool callsForStop() const;

private:
    std::optional<ItemId> findBreach() const;
    ItemId limitedItemOf(ItemId item) const { return m_device.items[item].showsLimitOf.value_or(item); }

    const DeviceConfig &m_device;
    const Driver &m_driver;
    const DriverHost &m_host;
    std::optional<Time> m_since;
    std::optional<ItemId> m_breach;
};

} // namespace rigdeck
