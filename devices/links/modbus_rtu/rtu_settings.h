#pragma once

#include "devices/links/link_config.h"

namespace rigdeck {

enum class Parity { None, Even, Odd };

// The names of the parities as rig files spell them.
QStringList parityNames();

// The keys of a link of the type "modbus-rtu".
struct RtuSettings
{
    QString port;
    int baud = 9600;
    Parity parity = Parity::Even;
    int stopBits = 1;
    Duration timeout = 300ms; // how long a unit may take to answer; the time on the wire is added
    Duration gap{};           // extra silence before each request

    Duration characterTime() const;
    bool operator==(const RtuSettings &) const = default;
};

LinkType modbusRtuLinkType();
// Returns `link` with other settings, for a scan that tries other rates and parities.
LinkConfig withRtuSettings(LinkConfig link, const RtuSettings &settings);

} // namespace rigdeck
