#pragma once

#include "app/config/rig_config.h"

namespace rigdeck {

// A DBC file for a rig's built-in CAN instruments, at their addresses.
struct RigDbc
{
    QByteArray bytes; // empty if there are none
    QStringList remarks;
};

RigDbc dbcOf(const RigConfig &rig);

} // namespace rigdeck
