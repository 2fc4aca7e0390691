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

// The interface for parsing one program's trace files, a line at a time. It has state, because headers change
// how later lines are read. A TraceReader owns it, and uses it on the reader's thread.
class TraceFormat
{
public:
    virtual ~TraceFormat() = default;

    virtual QString name() const = 0;
    virtual bool isCommaSeparated() const { return false; }
    // Parses one line into `line`, which the caller passes in blank. There is at least one word.
    virtual TraceLine::Kind read(Words words, TraceLine &line) = 0;
    // Whether a header has said that the file is of this format.
    virtual bool isDeclared() const { return false; }
    // The wall clock at the file's time 0, if a header has given it.
    virtual QDateTime origin() const { return {}; }
};

std::unique_ptr<TraceFormat> createCandumpFormat();
std::unique_ptr<TraceFormat> createAscFormat();
std::unique_ptr<TraceFormat> createTrcFormat();
std::unique_ptr<TraceFormat> createSavvyCanFormat();

// The formats share the helpers below. Each fails unless it can parse the whole word.
std::optional<quint32> parseUnsigned(std::string_view word, int base);
// Parses a decimal number of `unit`s to the nanosecond. The unit is at most a second.
std::optional<Duration> timeIn(std::string_view word, Duration unit);
// Reads one byte from each of the first `count` words.
bool readBytes(Words words, std::size_t count, int base, QByteArray &data);
bool setIdentifier(Traffic &traffic, std::optional<quint32> id, bool extended);
bool setRemote(Traffic &traffic, std::optional<quint32> length);
bool isWord(std::string_view word, std::string_view lowerCase);
// Returns the number of bytes for a CAN FD length code, or nothing for a code above 15.
std::optional<quint32> fdLengthOf(std::optional<quint32> code);

inline TraceLine::Kind frameIf(bool isWhole)
{
    return isWhole ? TraceLine::Kind::Frame : TraceLine::Kind::Unknown;
}

} // namespace rigdeck
