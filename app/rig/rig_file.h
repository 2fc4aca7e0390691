#pragma once

#include "app/rig/rig_config.h"

namespace rigdeck {

inline constexpr int rigFormat = 1;

// Each message names the file, the line and the mend.
struct LoadedRig
{
    std::optional<RigConfig> rig; // present unless there are errors
    QStringList errors;
    QStringList warnings;
};

LoadedRig loadRig(const QString &path);
LoadedRig parseRig(const QByteArray &bytes, const QString &name);
// The built-in five-instrument rig, with the links that it would have on a real bench.
LoadedRig loadDemoRig();

} // namespace rigdeck
