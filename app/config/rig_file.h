#pragma once

#include "app/config/rig_config.h"
#include "devices/model/field_reader.h"

namespace rigdeck {

inline constexpr int rigFormat = 1;

// The result of loading a rig file. Each message names the file and the line, and says how to fix the
// problem.
struct LoadedRig
{
    std::optional<RigConfig> rig; // present unless there are errors
    QStringList errors;
    QStringList warnings;
};

// The result of checking a rig's JSON while it is being edited, when there are no line numbers to report.
struct ExaminedRig
{
    RigConfig rig; // only partly filled in if there are errors
    std::vector<Finding> findings;

    bool isSound() const;
};

ExaminedRig examineRig(const QJsonObject &json, const QString &fallbackName, const SideFiles &files);
LoadedRig loadRig(const QString &path);
LoadedRig parseRig(const QByteArray &bytes, const QString &name);
// The built-in rigs: five instruments around a motor, and a battery cycler.
enum class Demo { Motor, Battery };
// As the command line spells them, in the order of Demo.
QStringList demoNames();
// The rig has the links that it would have on a real bench.
LoadedRig loadDemoRig(Demo demo = Demo::Motor);

} // namespace rigdeck
