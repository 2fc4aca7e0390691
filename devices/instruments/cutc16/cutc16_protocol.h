#pragma once

#include "devices/model/item.h"
#include "devices/model/scheduler.h"

#include <QByteArray>

#include <array>

// CU-TC16, manual revision 2.10: little-endian, in 11-bit or 29-bit identifiers.
namespace rigdeck::cutc16 {

inline constexpr int channelCount = 16;
inline constexpr int groupCount = 4;
inline constexpr int channelsPerGroup = 4;
inline constexpr int frameLength = 8;
inline constexpr double countsPerDegree = 20;
inline constexpr qint16 openCircuit = 32767;
inline constexpr int firstTypeBit = 16;
inline constexpr int bitsPerType = 3;

// The offsets of the frames' identifiers from the base identifier. The data frames have 0 to 3.
enum Offset { Reserved = -1, Configure = 4, Configuration = 5, SetBroadcastId = 6 };

enum class Period : quint8 { External, S1, Ms500, Ms200, Ms100 };

// Returns one second for external sync and for unknown codes.
Duration durationOf(Period period);
// What the unit is rated to measure with this type of thermocouple.
Range rangeOf(quint8 type);

using GroupValues = std::array<double, channelsPerGroup>;

// In °C; NaN is an open thermocouple.
GroupValues decodeTemperatures(const QByteArray &data);
QByteArray encodeTemperatures(const GroupValues &values);

// The settings that the unit stores, which travel together in one frame.
struct Settings
{
    quint8 groups = 0b1111; // one bit for each group that is sent
    Period period = Period::S1;
    std::array<quint8, channelCount> types{}; // K, J, T, E, N, R, S, B

    static Settings decode(const QByteArray &data);
    QByteArray encode() const;
    // The frame that stores these settings. If the groups or the period equal those in `present`, they are
    // encoded as "keep the stored value".
    QByteArray encodeChangeFrom(const Settings &present) const;
    bool sends(int group) const;
    bool operator==(const Settings &) const = default;
};

// Asks for the settings and changes none.
QByteArray query();

// The control message, which goes to the broadcast identifier.
inline constexpr quint8 everyUnit = 0x80;
QByteArray control(quint8 unit, bool start);
// The pattern of DIP switches S2 to S8.
quint8 unitId(int baseId, bool extended);
// A 29-bit broadcast identifier is kept below the J1939 formats that drives use.
constexpr int highestBroadcastId(bool extended)
{
    return extended ? 0xE9FFFF : 2047;
}

// Whether the DIP switches can give this base identifier.
bool isSettableBase(int baseId, bool extended);

} // namespace rigdeck::cutc16
