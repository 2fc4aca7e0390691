#pragma once

#include "app/config/alarm_rule.h"
#include "app/config/mqtt_config.h"
#include "devices/links/link_config.h"
#include "devices/timeseries/calculator.h"

#include <QJsonObject>
#include <tl/expected.hpp>

namespace rigdeck {

// Identifies one item of one device. Within a RigConfig, `device` is the device's position.
struct ItemAddress
{
    DeviceId device = 0;
    ItemId item = 0;

    bool operator==(const ItemAddress &) const = default;
};

// An item's address together with its full name.
struct NamedItem
{
    QString name; // "device.item"
    ItemAddress address;
};

QStringList namesOf(const std::vector<NamedItem> &items);

// How the rig is to be recorded.
struct RecordingConfig
{
    static constexpr int minRowsPerPart = 10;
    static constexpr int maxRowsPerPart = 1'000'000'000;

    bool onConnect = false;      // the window starts a recording whenever it connects
    bool withTrace = false;      // a candump log of the CAN links goes into the log's folder
    int rowsPerPart = 1'000'000; // so that a spreadsheet opens a part whole
};

// The contents of a rig file that has passed every check.
struct RigConfig
{
    QString name;
    bool simulated = false;
    std::vector<LinkConfig> links;
    std::vector<DeviceConfig> devices;
    std::vector<Computed> computed;
    std::vector<AlarmRule> alarms;
    std::optional<MqttConfig> mqtt;
    RecordingConfig recording;
    QJsonObject json; // as read, unknown keys included

    SideFiles files;

    // Returns the JSON for a copy in another folder, with paths adjusted so that the files it names are
    // found.
    QJsonObject jsonFor(const QString &folder) const;
    // Looks up "device.item". The error offers the nearest name.
    tl::expected<ItemAddress, QString> find(const QString &fullName) const;
    // Replaces each alias in an expression by its item's name, which is what logs and calculators know.
    QString withoutAliases(const QString &expression) const;
    // Names an instrument by its link and address, so every rig file that lists it has the same key for it.
    QString keyOf(const DeviceConfig &device) const;
    // A device's entry, without the keys that can change while its driver runs.
    QJsonObject driverOptions(std::size_t device) const;
    // The devices on which a write to this item acts, its own included.
    std::vector<DeviceId> reachedBy(ItemAddress written) const;
    // The items that an expression can use.
    std::vector<NamedItem> numericItems() const;
    const Item &item(ItemAddress address) const { return devices[address.device].items[address.item]; }
};

} // namespace rigdeck
