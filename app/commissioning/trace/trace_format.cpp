#include "app/commissioning/trace/trace_format.h"

#include <charconv>

namespace rigdeck {

std::optional<quint32> parseUnsigned(std::string_view word, int base)
{
    quint32 value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value, base);
    return error == std::errc() && end == word.data() + word.size() ? std::optional(value) : std::nullopt;
}

std::optional<Duration> timeIn(std::string_view word, Duration unit)
{
    // This limit reaches into 2096, and is far enough from the largest Duration that sums do not overflow.
    constexpr Duration latest = std::chrono::seconds(4'000'000'000);
    const char *const last = word.data() + word.size();
    quint64 whole = 0;
    const auto [point, error] = std::from_chars(word.data(), last, whole);
    if (error != std::errc() || whole > static_cast<quint64>(latest / unit) ||
        (point != last && *point != '.' && *point != ','))
        return std::nullopt;
    constexpr qint64 finestScale = 1'000'000'000;
    qint64 fraction = 0;
    qint64 scale = 1;
    for (const char *digit = point == last ? last : point + 1; digit != last; ++digit) {
        if (*digit < '0' || *digit > '9')
            return std::nullopt;
        if (scale < finestScale) {
            fraction = 10 * fraction + (*digit - '0');
            scale *= 10;
        }
    }
    return unit * static_cast<qint64>(whole) + unit * fraction / scale;
}

bool readBytes(Words words, std::size_t count, int base, QByteArray &data)
{
    if (count > words.size() || count > longestFdFrame)
        return false;
    data.resize(static_cast<qsizetype>(count));
    char *next = data.data();
    for (const std::string_view word : words.first(count)) {
        const std::optional<quint32> byte = parseUnsigned(word, base);
        // A single hexadecimal digit means that the line was cut off.
        if (!byte || *byte > 0xFF || (base == 16 && word.size() != 2))
            return false;
        *next++ = static_cast<char>(*byte);
    }
    return true;
}

bool setIdentifier(Traffic &traffic, std::optional<quint32> id, bool extended)
{
    traffic.id = id.value_or(0);
    traffic.extended = extended;
    return id && *id <= (extended ? highestExtendedId : highestStandardId);
}

bool setRemote(Traffic &traffic, std::optional<quint32> length)
{
    if (!length || *length > longestClassicFrame)
        return false;
    traffic.kind = Traffic::Kind::RemoteFrame;
    traffic.data = QByteArray(*length, '\0');
    return true;
}

bool isWord(std::string_view word, std::string_view lowerCase)
{
    return std::ranges::equal(word, lowerCase, {}, [](char c) {
        return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    });
}

std::optional<quint32> fdLengthOf(std::optional<quint32> code)
{
    constexpr std::array<quint32, 16> lengths = {0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64};
    return code && *code < lengths.size() ? std::optional(lengths.at(*code)) : std::nullopt;
}

} // namespace rigdeck
