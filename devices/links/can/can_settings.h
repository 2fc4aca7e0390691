#pragma once

#include "devices/links/link_config.h"

namespace rigdeck {

// The keys of a link of the type "can".
struct CanSettings
{
    QString plugin;
    QString interface;
    std::optional<int> bitRate;
    std::optional<int> dataBitRate{}; // of CAN FD

    bool operator==(const CanSettings &) const = default;
};

LinkType canLinkType();

} // namespace rigdeck
