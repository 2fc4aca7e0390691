#pragma once

#include <QByteArray>

#include <array>

// CU-TC16, manual revision 2.10: little-endian, in 11-bit or 29-bit identifiers.
namespace rigdeck::cutc16 {

inline constexpr int channelCount = 16;
inline constexpr int groupCount = 4;
inline constexpr int channelsPerGroup = 4;
inline constexpr int frameLength = 8;

// From the base identifier. The data frames are 0 to 3.
enum Offset { Reserved = -1, Configure = 4, Configuration = 5, SetBroadcastId = 6 };

enum class Period : quint8 { External, S1, Ms500, Ms200, Ms100 };

using GroupValues = std::array<double, channelsPerGroup>;

// In °C; NaN is an open thermocouple.
GroupValues decodeTemperatures(const QByteArray &data);
QByteArray encodeTemperatures(const GroupValues &values);

struct Settings
{
    quint8 groups = 0; // a bit a group, except that 0 means all
    Period period = Period::S1;
    std::array<quint8, channelCount> types{}; // K, J, T, E, N, R, S, B

    static Settings decode(const QByteArray &data);
    // With the flag that makes the unit store them.
    QByteArray encode() const;
    bool sends(int group) const;
};

// Asks for the settings and changes none.
QByteArray query();

// Whether the DIP switches can give this base identifier.
bool isSettableBase(int baseId, bool extended);

} // namespace rigdeck::cutc16
