#include "devices/instruments/cutc16/cutc16_protocol.h"

#include "devices/model/bytes.h"
#include "devices/model/item.h"

#include <cmath>

namespace rigdeck::cutc16 {
namespace {

constexpr quint64 reservedBits = 0x0F;
constexpr quint8 allGroups = 0b1111;

} // namespace

Duration durationOf(Period period)
{
    static const std::map<Period, Duration> durations = {
        {Period::Ms100, 100ms}, {Period::Ms200, 200ms}, {Period::Ms500, 500ms}};
    return durations.contains(period) ? durations.at(period) : 1s;
}

// Type B is rated to 1800 °C, but the format ends at 1638.3, so its last count is taken as beyond the range.
Range rangeOf(quint8 type)
{
    constexpr std::array<Range, 8> ranges = {{{-100, 1350},
                                              {-100, 1000},
                                              {-100, 390},
                                              {-100, 990},
                                              {-100, 1290},
                                              {-40, 1600},
                                              {-40, 1600},
                                              {600, 1638.25}}};
    return ranges.at(type);
}

GroupValues decodeTemperatures(const QByteArray &data)
{
    GroupValues values{};
    for (qsizetype i = 0; i < channelsPerGroup; ++i) {
        const auto counts = littleEndianAt<qint16>(data, 2 * i);
        values[i] = counts == openCircuit ? notANumber : counts / countsPerDegree;
    }
    return values;
}

QByteArray encodeTemperatures(const GroupValues &values)
{
    QByteArray data;
    for (const double value : values)
        data += littleEndian(std::isnan(value) ? openCircuit
                                               : static_cast<qint16>(std::lround(value * countsPerDegree)));
    return data;
}

Settings Settings::decode(const QByteArray &data)
{
    Settings settings;
    if (const quint8 mask = byteAt(data, 1) >> 4; mask != 0) // on the wire, 0000 is all and 1111 "as it is"
        settings.groups = mask;
    settings.period = static_cast<Period>(byteAt(data, 1) & 0x0F);
    const auto bits = littleEndianAt<quint64>(data, 0);
    for (int channel = 0; channel < channelCount; ++channel)
        settings.types[channel] = (bits >> (firstTypeBit + bitsPerType * channel)) & 0b111;
    return settings;
}

QByteArray Settings::encode() const
{
    quint64 bits = reservedBits | static_cast<quint64>(groups == allGroups ? 0 : groups) << 12 |
                   static_cast<quint64>(period) << 8;
    for (int channel = 0; channel < channelCount; ++channel)
        bits |= quint64{types[channel]} << (firstTypeBit + bitsPerType * channel);
    return littleEndian(bits);
}

QByteArray Settings::encodeChangeFrom(const Settings &present) const
{
    QByteArray data = encode();
    data[1] = static_cast<char>(byteAt(data, 1) | (groups == present.groups ? 0xF0 : 0) |
                                (period == present.period ? 0x0F : 0));
    return data;
}

bool Settings::sends(int group) const
{
    return hasBit(groups, group);
}

QByteArray query()
{
    return {frameLength, '\xFF'};
}

QByteArray control(quint8 unit, bool start)
{
    return littleEndian<quint8, quint8>(unit, start);
}

quint8 unitId(int baseId, bool extended)
{
    const int tens = baseId / (extended ? 100 : 10);
    return static_cast<quint8>(((tens / 10 - 1) << 3 | ((tens % 10 - 1) & 7)) & 0x7F);
}

// The base is A × (B + C), with A 1 or 10, B from 100 to 1600 and C from 10 to 80.
bool isSettableBase(int baseId, bool extended)
{
    const int unit = extended ? 100 : 10;
    const int tens = baseId / unit;
    return baseId % unit == 0 && tens >= 11 && tens <= 168 && tens % 10 >= 1 && tens % 10 <= 8;
}

} // namespace rigdeck::cutc16
