#pragma once

#include "devices/links/link_config.h"
#include "devices/links/modbus/modbus_timing.h"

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
    ModbusTiming timing{300ms}; // the time on the wire is added to its time-out

    Duration characterTime() const;
    std::unique_ptr<Link> createLink(Scheduler &scheduler) const;
    bool operator==(const RtuSettings &) const = default;
};

LinkType modbusRtuLinkType();
// Returns `link` with other settings, for a scan that tries other rates and parities.
LinkConfig withRtuSettings(LinkConfig link, const RtuSettings &settings);

} // namespace rigdeck
