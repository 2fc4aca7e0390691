#pragma once

#include "devices/links/link_config.h"

#include <QJsonObject>
#include <tl/expected.hpp>

namespace rigdeck {

struct ItemAddress
{
    DeviceId device = 0;
    ItemId item = 0;
};

// A rig file that has passed every check.
struct RigConfig
{
    QString name;
    bool simulated = false;
    std::vector<LinkConfig> links;
    std::vector<DeviceConfig> devices;
    QJsonObject json; // as read, unknown keys included

    // Looks up "device.item". The error offers the nearest name.
    tl::expected<ItemAddress, QString> find(const QString &fullName) const;
    const Item &item(ItemAddress address) const { return devices[address.device].items[address.item]; }
};

} // namespace rigdeck
