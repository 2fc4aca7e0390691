#pragma once

#include "devices/links/link_config.h"

namespace rigdeck {

enum class Parity { None, Even, Odd };

// As rig files spell them.
QStringList parityNames();

// The keys of a link of the type "modbus-rtu".
struct RtuSettings
{
    QString port;
    int baud = 9600;
    Parity parity = Parity::Even;
    int stopBits = 1;
    Duration timeout = 300ms; // how long a unit may think; the time on the wire is added
    Duration gap{};           // extra silence before each request

    Duration characterTime() const;
    bool operator==(const RtuSettings &) const = default;
};

LinkType modbusRtuLinkType();
// For a scan that tries other rates and parities.
LinkConfig withRtuSettings(LinkConfig link, const RtuSettings &settings);

} // namespace rigdeck
