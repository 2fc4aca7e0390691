#pragma once

#include "devices/links/link_config.h"

namespace rigdeck {

// The keys of a link of the type "modbus-tcp".
struct TcpSettings
{
    QString host;
    int port = 502;
    Duration timeout = 500ms;

    bool operator==(const TcpSettings &) const = default;
};

LinkType modbusTcpLinkType();

} // namespace rigdeck
