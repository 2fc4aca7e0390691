#pragma once

#include "devices/inspection/finder.h"
#include "devices/links/modbus_rtu/rtu_settings.h"

namespace rigdeck {

// Which links a scan covers, and how thoroughly it searches them.
struct ScanOptions
{
    QStringList links; // all if empty
    Duration listening = 2500ms;
    bool probe = false;        // CAN: ask silent devices
    bool allAddresses = false; // Modbus: 1 to 247
    bool allSettings = false;  // RTU: every rate and parity
    bool chain = false;        // Modbus: the units behind a multi-drop master
};

// An instrument that a scan has found, and the link on which it was found.
struct Discovery
{
    QString link;
    Sighting sighting;
    std::optional<RtuSettings> otherSettings{}; // set if it answered only at other serial settings

    // "TEXIO PBW", or words for an unknown make.
    QString product() const;
    // The address, with the line's settings if they are not the link's.
    QString place() const;
    // Returns the instrument's entry for the rig file.
    QJsonObject entry(const QString &name) const;
    // True if `device`, though it has the same address, would still not reach this instrument.
    bool differsFrom(const DeviceConfig &device) const;
    // Null if the rig has no such device.
    const DeviceConfig *deviceIn(const std::vector<DeviceConfig> &devices,
                                 const std::vector<LinkConfig> &links) const;
};

// The progress and the findings of a scan, which are copied to the GUI thread.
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

// Returns a link's entry in the rig file with these serial settings applied.
QJsonObject withSettings(QJsonObject link, const RtuSettings &settings);
// What --probe and --chain do, for whoever must agree to them.
QString probeExplanation();
QString chainExplanation();

} // namespace rigdeck
