#pragma once

#include "devices/inspection/finder.h"
#include "devices/links/modbus_rtu/rtu_settings.h"

namespace rigdeck {

struct ScanOptions
{
    QStringList links; // all if empty
    Duration listening = 2500ms;
    bool probe = false;        // CAN: ask silent devices
    bool allAddresses = false; // Modbus: 1 to 247
    bool allSettings = false;  // RTU: every rate and parity
    bool chain = false;        // Modbus: the units behind a multi-drop master
};

struct Discovery
{
    QString link;
    Sighting sighting;
    std::optional<RtuSettings> otherSettings{}; // where it answered only to these

    // "TEXIO PBW", or words for an unknown make.
    QString product() const;
    // The address, with the line's settings if they are not the link's.
    QString place() const;
    // For the rig file.
    QJsonObject entry(const QString &name) const;
    // Whether a device that has its address would still miss it.
    bool differsFrom(const DeviceConfig &device) const;
    // Null if the rig has no such device.
    const DeviceConfig *deviceIn(const std::vector<DeviceConfig> &devices,
                                 const std::vector<LinkConfig> &links) const;
};

struct ScanState
{
    bool isRunning = false;
    bool wasCancelled = false;
    double share = 0;
    std::vector<Discovery> found{};
    QStringList finished{}; // the links that were searched to the end
    QStringList remarks{};
    QStringList problems{}; // why a link could not be searched
};

// The link's entry with these settings.
QJsonObject withSettings(QJsonObject link, const RtuSettings &settings);
// What --probe and --chain do, for whoever must agree to them.
QString probeExplanation();
QString chainExplanation();

} // namespace rigdeck
