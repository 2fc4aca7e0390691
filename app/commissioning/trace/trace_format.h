#pragma once

#include "devices/links/traffic.h"

#include <QDateTime>

#include <span>
#include <string_view>

namespace rigdeck {

using Words = std::span<const std::string_view>;

// One line of a trace, as its format reads it.
struct TraceLine
{
    enum class Kind {
        Frame,
        Remark, // a header or a comment
        Event,  // known, and no frame: a status, statistics
        Unknown,
    };

    Duration time{}; // as the file counts it
    std::string_view channel;
    Traffic traffic;
};

// One program's way of writing CAN traffic. Headers change how later lines are read.
class TraceFormat
{
public:
    virtual ~TraceFormat() = default;

    virtual QString name() const = 0;
    virtual bool isCommaSeparated() const { return false; }
    // There is at least one word. `line` comes blank.
    virtual TraceLine::Kind read(Words words, TraceLine &line) = 0;
    // The wall clock at the file's time 0, if a header has given it.
    virtual QDateTime origin() const { return {}; }
};

std::unique_ptr<TraceFormat> createCandumpFormat();
std::unique_ptr<TraceFormat> createAscFormat();
std::unique_ptr<TraceFormat> createTrcFormat();
std::unique_ptr<TraceFormat> createSavvyCanFormat();

// What the formats share. Each fails on anything but the whole word.
std::optional<quint32> wholeIn(std::string_view word, int base);
// A decimal number of a unit up to a second, to the nanosecond.
std::optional<Duration> timeIn(std::string_view word, Duration unit);
// From the first `count` words.
bool readBytes(Words words, std::size_t count, int base, QByteArray &data);
bool setIdentifier(Traffic &traffic, std::optional<quint32> id, bool extended);
bool setRemote(Traffic &traffic, std::optional<quint32> length);
bool isWord(std::string_view word, std::string_view lowerCase);
// Nothing above 15.
std::optional<quint32> fdLengthOf(std::optional<quint32> code);

inline TraceLine::Kind frameIf(bool isWhole)
{
    return isWhole ? TraceLine::Kind::Frame : TraceLine::Kind::Unknown;
}

} // namespace rigdeck
