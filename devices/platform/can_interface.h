#pragma once

#include <QString>

#include <optional>

namespace rigdeck {

// What the kernel says of a SocketCAN interface.
struct CanInterfaceState
{
    bool exists = false;
    bool up = false;
    std::optional<int> bitRate; // a virtual interface has none
    int index = 0;              // the kernel gives a new one to an adapter that is plugged in again
};

// Asks the kernel about the interface. Returns nothing if the system cannot tell.
std::optional<CanInterfaceState> inspectCanInterface(const QString &name);
// Reads the kernel's answer to RTM_GETLINK.
std::optional<CanInterfaceState> parseLinkMessage(const QByteArray &message);

} // namespace rigdeck
