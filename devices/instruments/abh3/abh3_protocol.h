#pragma once

#include "devices/links/can_port.h"

#include <array>
#include <optional>

// Waco Giken ABH3: 29-bit identifiers laid out as in J1939, little-endian data.
namespace rigdeck::abh3 {

// The two protocols share their identifiers but not their flags: the word that means "idle" in one starts an
// axis in the other.
enum class Protocol { V2021, V2023 };

inline constexpr int axisCount = 2; // A or Y, then B or X
inline constexpr int frameLength = 8;

enum Broadcast { Faults, Flags, Speeds, Currents, Pulses, Supplies, Monitors };
inline constexpr int broadcastCount = 7;
inline constexpr int broadcastsPerGroup = 8;

// Counts per unit.
inline constexpr double countsPerRpm = 5;
inline constexpr double perPercent = 100;
inline constexpr double perSupplyVolt = 10;
inline constexpr double perAnalogVolt = 100;

struct Addresses
{
    int drive = 1;
    int host = 2;
    int group = 0;
};

// An identifier without its priority, which differs between drives and means nothing to us.
struct Identifier
{
    enum Format : quint16 { Request = 0xEA, Single = 0xEF, Broadcast = 0xFF };

    quint16 format = 0; // with the page bits above it
    int specific = 0;   // the receiver, or for a broadcast its number
    int source = 0;

    static std::optional<Identifier> of(const CanFrame &frame);
    CanFrame frame(const QByteArray &data) const;
};

CanFrame commandFrame(const Addresses &addresses, const QByteArray &data);
CanFrame broadcastRequest(const Addresses &addresses, int broadcast);
// Asks for the packet that otherwise answers a command, without commanding.
CanFrame replyRequest(const Addresses &addresses);

// Where a protocol keeps each flag, sent and read back.
struct FlagLayout
{
    using Pair = std::array<int, axisCount>;

    Pair servo;
    Pair start;
    Pair reverse;
    Pair correction;
    Pair dataSelect; // the lowest of three bits
    Pair subtracts;
    Pair torqueMode;
    Pair clearPulses;
    int slave;
    int releaseBrake;
    int resetError;
    int travelModel; // read back only
};

const FlagLayout &layoutOf(Protocol protocol);
inline constexpr quint32 dataSelectBits2021 = 0x00070070;

// A 2021 drive inverts the bits that it is sent, so this also gives the set that sent bits select.
constexpr int selectBitsOf(int dataSet, Protocol protocol)
{
    return protocol == Protocol::V2021 ? 7 - dataSet : dataSet;
}

// One axis's part of the command word.
struct AxisWord
{
    bool servo = false;
    bool start = false;
    qint16 command = 0;

    bool operator==(const AxisWord &) const = default;
};

// The contents of a command frame. The default is eight zero bytes, the only word that means "off" in both
// protocols.
struct CommandWord
{
    std::array<AxisWord, axisCount> axes{};
    bool resetError = false;
    quint32 modes = 0; // any further flags, where the protocol has them
    std::array<std::optional<int>, axisCount> dataSets{};

    QByteArray encode(Protocol protocol) const;
    bool operator==(const CommandWord &) const = default;
};

// The decoded control flags, as the drive reads them back.
struct ControlFlags
{
    struct Axis
    {
        bool servo = false;
        bool start = false;
        bool torqueMode = false;
        int dataSet = 0;
    };

    std::array<Axis, axisCount> axes{};
    bool travelModel = false;

    static ControlFlags decode(quint32 flags, Protocol protocol);
    bool anyServoOn() const { return axes[0].servo || axes[1].servo; }
    bool anyStart() const { return axes[0].start || axes[1].start; }
};

// Whether these are the control flags that a drive of this protocol shows after eight zero bytes.
bool isIdleReadBack(quint32 flags, Protocol protocol);

// Whether the reply to a command holds the speeds A, B, Y and X of motors that are turning.
bool isMovingReplyOf2021(const QByteArray &data);

} // namespace rigdeck::abh3
