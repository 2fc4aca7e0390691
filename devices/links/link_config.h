#pragma once

#include "devices/model/instrument.h"

namespace rigdeck {

struct CanSettings
{
    QString plugin;
    QString interface;
    std::optional<int> bitRate;
    std::optional<int> dataBitRate{}; // of CAN FD

    bool operator==(const CanSettings &) const = default;
};

struct TcpSettings
{
    QString host;
    int port = 502;
    Duration timeout = 500ms;

    bool operator==(const TcpSettings &) const = default;
};

enum class Parity { None, Even, Odd };

// As rig files spell them.
QStringList parityNames();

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

struct LinkConfig
{
    QString name;
    std::variant<CanSettings, TcpSettings, RtuSettings> settings;

    Bus bus() const;
    // The link's type as a rig file names it.
    QString type() const;
    // Equal for two links that lead to the same wire.
    QString endpoint() const;
    // Only one process at a time can have it open.
    bool isExclusive() const;
    std::optional<int> bitRate() const;
    // For the status bar: "CAN 500 kbit/s", "RS-485 9600 8E1".
    QString description() const;
};

// Reads the type and settings of one entry of a rig file's "links".
std::optional<LinkConfig> readLink(const QString &name, FieldReader &fields);

} // namespace rigdeck
