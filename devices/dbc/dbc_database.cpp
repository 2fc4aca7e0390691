#include "devices/dbc/dbc_database.h"

#include "devices/model/value_text.h"

#include <bit>
#include <cmath>
#include <set>

namespace rigdeck::dbc {
namespace {

// Calls `visit(byte, shift in the byte, width, shift in the value)` for each byte that the signal touches.
template <typename Visit>
void forEachPiece(const Signal &signal, Visit visit)
{
    int byte = signal.startBit / 8;
    int room = signal.isBigEndian ? signal.startBit % 8 + 1 : 8 - signal.startBit % 8;
    for (int done = 0; done < signal.length; ++byte, room = 8) {
        const int width = std::min(room, signal.length - done);
        if (signal.isBigEndian)
            visit(byte, room - width, width, signal.length - done - width);
        else
            visit(byte, 8 - room, width, done);
        done += width;
    }
}

Range rawRangeOf(const Signal &signal)
{
    const bool isSigned = signal.kind == Signal::Kind::Signed;
    const double beyond = std::ldexp(1, signal.length - (isSigned ? 1 : 0));
    return {isSigned ? -beyond : 0, std::floor(std::nextafter(beyond, 0))};
}

int depthOf(const Message &message, const Signal &signal)
{
    return signal.selector ? 1 + depthOf(message, message.fields[*signal.selector]) : 0;
}

} // namespace

int Signal::bytesNeeded() const
{
    int bytes = 0;
    forEachPiece(*this, [&bytes](int byte, int, int, int) { bytes = byte + 1; });
    return bytes;
}

std::optional<Range> Signal::reach() const
{
    constexpr double largestFloat = std::numeric_limits<float>::max();
    if (kind == Kind::Double)
        return range;
    const Range held = scaling.ofRange(isWhole() ? rawRangeOf(*this) : Range{-largestFloat, largestFloat});
    const Range common = commonPart(held, range.value_or(held));
    return common.min <= common.max ? common : held;
}

quint64 Signal::bitsIn(const QByteArray &data) const
{
    quint64 bits = 0;
    forEachPiece(*this, [&](int byte, int shift, int width, int place) {
        bits |= quint64{static_cast<quint8>(data[byte]) >> shift & ((1U << width) - 1)} << place;
    });
    return bits;
}

void Signal::put(QByteArray &data, quint64 bits) const
{
    forEachPiece(*this, [&](int byte, int shift, int width, int place) {
        const unsigned mask = ((1U << width) - 1) << shift;
        data[byte] =
            static_cast<char>((static_cast<quint8>(data[byte]) & ~mask) | (bits >> place << shift & mask));
    });
}

double Signal::rawOf(quint64 bits) const
{
    switch (kind) {
    case Kind::Signed:
        return static_cast<double>(static_cast<qint64>(bits << (64 - length)) >> (64 - length));
    case Kind::Float:
        return widen(std::bit_cast<float>(static_cast<quint32>(bits)));
    case Kind::Double:
        return std::bit_cast<double>(bits);
    case Kind::Unsigned:
        break;
    }
    return static_cast<double>(bits);
}

double Signal::valueOf(quint64 bits) const
{
    return isWhole() ? scaling.ofWhole(rawOf(bits)) : scaling.ofReal(rawOf(bits));
}

quint64 Signal::bitsOf(double value) const
{
    const double raw = scaling.rawOf(value);
    if (kind == Kind::Float)
        return std::bit_cast<quint32>(static_cast<float>(raw));
    if (kind == Kind::Double)
        return std::bit_cast<quint64>(raw);
    const double whole = std::clamp(std::round(raw), rawRangeOf(*this).min, rawRangeOf(*this).max);
    return (whole < 0 ? static_cast<quint64>(static_cast<qint64>(whole)) : static_cast<quint64>(whole)) &
           (~quint64{0} >> (64 - length));
}

std::optional<std::size_t> Message::find(const QString &signal) const
{
    auto found = std::ranges::find(fields, signal, &Signal::name);
    if (found == fields.end() && !signal.isEmpty())
        found = std::ranges::find(fields, signal, &Signal::longName);
    return found == fields.end() ? std::nullopt : std::optional<std::size_t>(found - fields.begin());
}

bool Message::carries(const Signal &signal, const QByteArray &data) const
{
    if (!signal.selector)
        return true;
    const Signal &selector = fields[*signal.selector];
    if (selector.bytesNeeded() > data.size() || !carries(selector, data))
        return false;
    const quint64 value = selector.bitsIn(data);
    return std::ranges::any_of(signal.selectedBy, [value](const Signal::RawRange &each) {
        return value >= each.first && value <= each.second;
    });
}

int Message::variants() const
{
    std::set<std::pair<std::size_t, quint64>> seen;
    for (const Signal &signal : fields) {
        if (signal.selector)
            seen.emplace(*signal.selector, signal.selectedBy.front().first);
    }
    return std::max(1, static_cast<int>(seen.size()));
}

void Message::select(std::size_t signal, std::vector<double> &values) const
{
    if (const Signal &wanted = fields[signal]; wanted.selector && !carries(wanted, encode(values))) {
        values[*wanted.selector] = fields[*wanted.selector].valueOf(wanted.selectedBy.front().first);
        select(*wanted.selector, values);
    }
}

QByteArray Message::encode(const std::vector<double> &values) const
{
    // J1939 takes 0 for a value, and all ones for "not available".
    QByteArray data(length, isJ1939 ? '\xFF' : '\0');
    // A multiplexor must be in place before the signals that it selects.
    for (int depth = 0, left = static_cast<int>(fields.size()); left > 0; ++depth) {
        for (std::size_t index = 0; index < fields.size(); ++index) {
            const Signal &signal = fields[index];
            if (depthOf(*this, signal) != depth)
                continue;
            --left;
            if (carries(signal, data))
                signal.put(data, signal.bitsOf(values[index]));
        }
    }
    return data;
}

quint32 groupNumberOf(quint32 id)
{
    constexpr quint32 lowestBroadcastFormat = 240;
    const quint32 group = id >> 8 & 0x3FFFF;
    return (group >> 8 & 0xFF) < lowestBroadcastFormat ? group & ~0xFFU : group;
}

} // namespace rigdeck::dbc
