#pragma once

#include "devices/links/link_config.h"
#include "devices/links/modbus/modbus_timing.h"

namespace rigdeck {

// The keys of a link of the type "modbus-tcp" or "modbus-rtu-over-tcp".
struct TcpSettings
{
    QString host;
    int port = 502;
    ModbusTiming timing{};
    bool carriesRtu = false; // a transparent gateway passes RTU frames on unchanged

    std::unique_ptr<Link> createLink(Scheduler &scheduler) const;
    bool operator==(const TcpSettings &) const = default;
};

LinkType modbusTcpLinkType();
LinkType modbusRtuOverTcpLinkType();

} // namespace rigdeck
