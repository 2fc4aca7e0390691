#include "devices/cutc16/cutc16_protocol.h"

#include "devices/model/bytes.h"
#include "devices/model/item.h"

#include <cmath>

namespace rigdeck::cutc16 {
namespace {

constexpr double countsPerDegree = 20;
constexpr qint16 openCircuit = 32767;
constexpr int firstTypeBit = 16;
constexpr int bitsPerType = 3;
constexpr quint64 reservedBits = 0x0F;

} // namespace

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
    settings.groups = byteAt(data, 1) >> 4;
    settings.period = static_cast<Period>(byteAt(data, 1) & 0x0F);
    const auto bits = littleEndianAt<quint64>(data, 0);
    for (int channel = 0; channel < channelCount; ++channel)
        settings.types[channel] = (bits >> (firstTypeBit + bitsPerType * channel)) & 0b111;
    return settings;
}

QByteArray Settings::encode() const
{
    quint64 bits = reservedBits | quint64{groups} << 12 | static_cast<quint64>(period) << 8;
    for (int channel = 0; channel < channelCount; ++channel)
        bits |= quint64{types[channel]} << (firstTypeBit + bitsPerType * channel);
    return littleEndian(bits);
}

bool Settings::sends(int group) const
{
    return groups == 0 || hasBit(groups, group);
}

QByteArray query()
{
    return {frameLength, '\xFF'};
}

// The base is A × (B + C), with A 1 or 10, B from 100 to 1600 and C from 10 to 80.
bool isSettableBase(int baseId, bool extended)
{
    const int unit = extended ? 100 : 10;
    const int tens = baseId / unit;
    return baseId % unit == 0 && tens >= 11 && tens <= 168 && tens % 10 >= 1 && tens % 10 <= 8;
}

} // namespace rigdeck::cutc16
