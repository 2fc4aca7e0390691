#include "app/commissioning/trace/candump.h"
#include "app/commissioning/trace/trace_format.h"

namespace rigdeck {
namespace {

int hexDigit(char c)
{
    if (c >= '0' && c <= '9')
        return c - '0';
    const char lower = static_cast<char>(c | 0x20);
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

bool readPackedBytes(std::string_view digits, qsizetype maximum, QByteArray &data)
{
    if (digits.size() % 2 != 0 || std::ssize(digits) > 2 * maximum)
        return false;
    data.resize(std::ssize(digits) / 2);
    char *next = data.data();
    for (std::size_t i = 0; i < digits.size(); i += 2) {
        const int high = hexDigit(digits[i]);
        const int low = hexDigit(digits[i + 1]);
        if (high < 0 || low < 0)
            return false;
        *next++ = static_cast<char>(high << 4 | low);
    }
    return true;
}

bool readCandumpId(std::string_view digits, Traffic &traffic)
{
    const std::optional<quint32> id =
        digits.size() == 3 || digits.size() == 8 ? parseUnsigned(digits, 16) : std::nullopt;
    if (!id || (*id & candumpErrorFlag) == 0)
        return setIdentifier(traffic, id, digits.size() == 8);
    traffic.id = *id & highestExtendedId;
    traffic.kind = (*id & BusOffError) != 0 ? Traffic::Kind::BusOff : Traffic::Kind::ErrorFrame;
    return true;
}

// "117#4240", "117#R2" or, for CAN FD, "117##14240".
bool readLogged(Words words, Traffic &traffic)
{
    const std::size_t hash = words[0].find('#');
    std::string_view data = words[0].substr(hash + 1);
    traffic.sent = words.size() == 2 && words[1] == "T";
    if (words.size() > 2 || (words.size() == 2 && !traffic.sent && words[1] != "R") ||
        !readCandumpId(words[0].substr(0, hash), traffic))
        return false;
    if (data.starts_with('#'))
        return data.size() >= 2 && readPackedBytes(data.substr(2), longestFdFrame, traffic.data);
    data = data.substr(0, data.find('_')); // a length code above 8 follows
    if (data.starts_with('R') || data.starts_with('r'))
        return setRemote(traffic, data.size() == 1 ? 0 : parseUnsigned(data.substr(1), 10));
    return readPackedBytes(data, longestClassicFrame, traffic.data);
}

// "117 [2] 42 40", as it appears on the screen.
bool readShown(Words words, Traffic &traffic)
{
    // "candump -x" adds the direction and two flags of CAN FD.
    if (words.size() > 3 && (words[0] == "RX" || words[0] == "TX")) {
        traffic.sent = words[0] == "TX";
        words = words.subspan(3);
    }
    if (words.size() < 2 || !words[1].starts_with('[') || !words[1].ends_with(']') ||
        !readCandumpId(words[0], traffic))
        return false;
    const std::optional<quint32> length = parseUnsigned(words[1].substr(1, words[1].size() - 2), 10);
    if (words.size() > 2 && words[2] == "remote")
        return setRemote(traffic, length);
    return length && readBytes(words.subspan(2), *length, 16, traffic.data);
}

// Parses the output of candump, in both its log form and its screen form. A TraceReader owns it.
class CandumpFormat : public TraceFormat
{
public:
    QString name() const override { return "candump"; }

    TraceLine::Kind read(Words words, TraceLine &line) override
    {
        if (words[0].starts_with('#'))
            return TraceLine::Kind::Remark;
        const std::optional<Duration> time = takeStamp(words);
        if (!time || words.size() < 2)
            return TraceLine::Kind::Unknown;
        line.time = *time;
        line.channel = words[0];
        const bool isLogged = words[1].find('#') != std::string_view::npos;
        return frameIf(isLogged ? readLogged(words.subspan(1), line.traffic)
                                : readShown(words.subspan(1), line.traffic));
    }

private:
    // Takes "(1739782800.1)", or the local time "(2025-02-17 09:00:00.1)" that "candump -t A" writes.
    std::optional<Duration> takeStamp(Words &words)
    {
        const Words stamp = words.first(words[0].ends_with(')') || words.size() == 1 ? 1 : 2);
        words = words.subspan(stamp.size());
        if (!stamp.front().starts_with('(') || !stamp.back().ends_with(')'))
            return std::nullopt;
        if (stamp.size() == 1)
            return timeIn(stamp[0].substr(1, stamp[0].size() - 2), 1s);
        constexpr std::size_t minuteLength = 6; // "09:00:"
        if (stamp[1].size() <= minuteLength)
            return std::nullopt;
        // Working out a local time is slow, so it is done once a minute.
        const std::string minute =
            std::string(stamp[0].substr(1)).append(" ").append(stamp[1].substr(0, minuteLength));
        if (std::exchange(m_minuteText, minute) != minute) {
            const QDateTime start =
                QDateTime::fromString(QString::fromStdString(minute), "yyyy-MM-dd HH:mm:");
            m_minute = start.isValid() ? timeIn(std::to_string(start.toSecsSinceEpoch()), 1s) : std::nullopt;
        }
        const auto seconds = timeIn(stamp[1].substr(minuteLength, stamp[1].size() - minuteLength - 1), 1s);
        return m_minute && seconds ? std::optional(*m_minute + *seconds) : std::nullopt;
    }

    std::string m_minuteText;
    std::optional<Duration> m_minute;
};

} // namespace

std::unique_ptr<TraceFormat> createCandumpFormat()
{
    return std::make_unique<CandumpFormat>();
}

} // namespace rigdeck
