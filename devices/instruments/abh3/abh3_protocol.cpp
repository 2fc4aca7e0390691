#include "devices/instruments/abh3/abh3_protocol.h"

#include "devices/model/bytes.h"

namespace rigdeck::abh3 {
namespace {

// The flags that must read back as 0 when 0 was sent. Those that a terminal can also raise are left out.
constexpr quint32 followedFlags2021 = 0x1780F08F;
constexpr quint32 followedFlags2023 = 0x000F8F8F;

CanFrame request(const Addresses &addresses, int format, int specific)
{
    return Identifier{Identifier::Request, addresses.drive, addresses.host}.frame(
        littleEndian<quint8, quint8, quint8>(specific, format, 0));
}

} // namespace

std::optional<Identifier> Identifier::of(const CanFrame &frame)
{
    if (!frame.extended)
        return std::nullopt;
    return Identifier{static_cast<quint16>(frame.id >> 16 & 0x3FF), static_cast<int>(frame.id >> 8 & 0xFF),
                      static_cast<int>(frame.id & 0xFF)};
}

CanFrame Identifier::frame(const QByteArray &data) const
{
    return {static_cast<quint32>(format << 16 | specific << 8 | source), true, data};
}

CanFrame commandFrame(const Addresses &addresses, const QByteArray &data)
{
    return Identifier{Identifier::Single, addresses.drive, addresses.host}.frame(data);
}

CanFrame broadcastRequest(const Addresses &addresses, int broadcast)
{
    return request(addresses, Identifier::Broadcast, addresses.group * broadcastsPerGroup + broadcast);
}

CanFrame replyRequest(const Addresses &addresses)
{
    return request(addresses, Identifier::Single, 0);
}

const FlagLayout &layoutOf(Protocol protocol)
{
    static constexpr FlagLayout v2021{.servo = {0, 12},
                                      .start = {1, 13},
                                      .reverse = {2, 14},
                                      .correction = {3, 15},
                                      .dataSelect = {4, 16},
                                      .subtracts = {7, 23},
                                      .torqueMode = {24, 25},
                                      .clearPulses = {8, 19},
                                      .slave = 26,
                                      .releaseBrake = 28,
                                      .resetError = 31,
                                      .travelModel = 27};
    static constexpr FlagLayout v2023{.servo = {0, 8},
                                      .start = {1, 9},
                                      .reverse = {2, 10},
                                      .correction = {3, 11},
                                      .dataSelect = {4, 12},
                                      .subtracts = {7, 15},
                                      .torqueMode = {16, 17},
                                      .clearPulses = {20, 21},
                                      .slave = 18,
                                      .releaseBrake = 19,
                                      .resetError = 22,
                                      .travelModel = 29};
    return protocol == Protocol::V2021 ? v2021 : v2023;
}

QByteArray CommandWord::encode(Protocol protocol) const
{
    const FlagLayout &layout = layoutOf(protocol);
    quint32 flags = modes | bitIf(resetError, layout.resetError);
    for (int axis = 0; axis < axisCount; ++axis) {
        quint32 select = 0;
        if (const std::optional<int> &set = dataSets[axis])
            select = selectBitsOf(*set, protocol);
        flags |= bitIf(axes[axis].servo, layout.servo[axis]) | bitIf(axes[axis].start, layout.start[axis]) |
                 select << layout.dataSelect[axis];
    }
    return littleEndian(axes[0].command, axes[1].command, flags);
}

ControlFlags ControlFlags::decode(quint32 flags, Protocol protocol)
{
    const FlagLayout &layout = layoutOf(protocol);
    ControlFlags control;
    control.travelModel = hasBit(flags, layout.travelModel);
    for (int axis = 0; axis < axisCount; ++axis) {
        control.axes[axis] = {hasBit(flags, layout.servo[axis]), hasBit(flags, layout.start[axis]),
                              hasBit(flags, layout.torqueMode[axis]),
                              static_cast<int>(flags >> layout.dataSelect[axis] & 7)};
    }
    return control;
}

bool isIdleReadBack(quint32 flags, Protocol protocol)
{
    if (protocol == Protocol::V2023)
        return (flags & followedFlags2023) == 0;
    return (flags & (followedFlags2021 | dataSelectBits2021)) == dataSelectBits2021;
}

bool isMovingReplyOf2021(const QByteArray &data)
{
    const int a = littleEndianAt<qint16>(data, 0);
    const int b = littleEndianAt<qint16>(data, 2);
    const int y = littleEndianAt<qint16>(data, 4);
    const int x = littleEndianAt<qint16>(data, 6);
    constexpr int rounding = 4;
    constexpr int moving = 50;
    return std::max(std::abs(a), std::abs(b)) >= moving && std::abs(y + x - a) <= rounding &&
           std::abs(y - x - b) <= rounding;
}

} // namespace rigdeck::abh3
