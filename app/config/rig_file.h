#pragma once

#include "app/config/rig_config.h"
#include "devices/model/field_reader.h"

namespace rigdeck {

inline constexpr int rigFormat = 1;

// Each message names the file, the line and the mend.
struct LoadedRig
{
    std::optional<RigConfig> rig; // present unless there are errors
    QStringList errors;
    QStringList warnings;
};

// For a rig that is being edited, and so has no lines to point at.
struct ExaminedRig
{
    RigConfig rig; // only partly filled in if there are errors
    std::vector<Finding> findings;

    bool isSound() const;
};

ExaminedRig examineRig(const QJsonObject &json, const QString &fallbackName, const SideFiles &files);
LoadedRig loadRig(const QString &path);
LoadedRig parseRig(const QByteArray &bytes, const QString &name);
// The built-in five-instrument rig, with the links that it would have on a real bench.
LoadedRig loadDemoRig();

} // namespace rigdeck
