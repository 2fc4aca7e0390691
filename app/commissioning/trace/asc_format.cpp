#include "app/commissioning/trace/trace_format.h"

namespace rigdeck {
namespace {

// "Sat Sep 30 03:06:13.191 pm 2017", in English or German.
QDateTime dateIn(Words words)
{
    static const QStringList months = {"jan", "feb", "mar", "apr", "may", "jun",
                                       "jul", "aug", "sep", "oct", "nov", "dec"};
    static const std::map<QString, QString> german = {
        {"mär", "mar"}, {"mrz", "mar"}, {"mai", "may"}, {"okt", "oct"}, {"dez", "dec"}};
    if (words.size() < 5)
        return {};
    const auto text = [&](std::size_t index) {
        return QString::fromUtf8(words[index].data(), std::ssize(words[index])).toLower();
    };
    const QString month = german.contains(text(1)) ? german.at(text(1)) : text(1);
    QTime time =
        QTime::fromString(text(3).rightJustified(text(3).contains('.') ? 12 : 8, '0'), Qt::ISODateWithMs);
    // Some writers put "am" behind a time of the 24-hour clock.
    if (time.isValid() && time.hour() <= 12 && (text(4) == "am" || text(4) == "pm"))
        time.setHMS(time.hour() % 12 + (text(4) == "pm" ? 12 : 0), time.minute(), time.second(), time.msec());
    const QDate date(text(words.size() - 1).toInt(), static_cast<int>(months.indexOf(month)) + 1,
                     text(2).toInt());
    return time.isValid() && date.isValid() ? QDateTime(date, time) : QDateTime();
}

bool isDirection(std::string_view word)
{
    return word == "Rx" || word == "Tx";
}

// Parses the lines of a Vector ASC trace. A TraceReader owns it.
class AscFormat : public TraceFormat
{
public:
    QString name() const override { return "Vector ASC"; }
    QDateTime origin() const override { return m_origin; }
    bool isDeclared() const override { return m_hasBase; }

    TraceLine::Kind read(Words words, TraceLine &line) override
    {
        // Frames from before the trigger have negative times.
        const bool isNegative = words[0].starts_with('-');
        const std::optional<Duration> time = timeIn(words[0].substr(isNegative ? 1 : 0), 1s);
        if (!time || words.size() < 3)
            return readHeader(words);
        constexpr Duration longest = 24h * 36'500;
        m_time = std::clamp((isNegative ? -*time : *time) + (m_isRelative ? m_time : Duration()), -longest,
                            longest);
        line.time = m_time;
        if (words[1] == "CANFD")
            return readFd(words.subspan(2), line);
        if (words[1] == "CAN" || isWord(words[1], "start") || words[2].starts_with("Statistic") ||
            words[2] == "J1939TP")
            return TraceLine::Kind::Event;
        line.channel = words[1];
        return parseUnsigned(words[1], 10) ? readClassic(words.subspan(2), line.traffic)
                                           : TraceLine::Kind::Unknown;
    }

private:
    TraceLine::Kind readHeader(Words words)
    {
        const std::string_view first = words[0];
        if (isWord(first, "base") && words.size() >= 2) {
            m_base = isWord(words[1], "dec") ? 10 : 16;
            m_hasBase = true;
            m_isRelative = isWord(words.back(), "relative");
        } else if (isWord(first, "date") || (isWord(first, "begin") && words.size() > 2)) {
            if (const QDateTime date = dateIn(words.subspan(isWord(first, "date") ? 1 : 2)); date.isValid())
                m_origin = date;
        } else if (!first.starts_with("//") && !isWord(first, "begin") && !isWord(first, "end") &&
                   !isWord(words.back(), "logged")) {
            return TraceLine::Kind::Unknown;
        }
        return TraceLine::Kind::Remark;
    }

    static bool readId(std::string_view word, int base, Traffic &traffic)
    {
        const bool extended = word.ends_with('x') || word.ends_with('X');
        return setIdentifier(traffic, parseUnsigned(word.substr(0, word.size() - (extended ? 1 : 0)), base),
                             extended);
    }

    // A message may go by its name, even one such as "ABC". Its identifier then ends the line, as in "ID =
    // 320".
    bool readClassicId(Words words, Traffic &traffic) const
    {
        const bool isStated =
            words.size() > 5 && words[words.size() - 3] == "ID" && words[words.size() - 2] == "=";
        return isStated ? readId(words.back(), 10, traffic) : readId(words[0], m_base, traffic);
    }

    // Identifier, direction, "d" or "r", length, bytes.
    TraceLine::Kind readClassic(Words words, Traffic &traffic) const
    {
        if (isWord(words[0], "errorframe")) {
            traffic.kind = Traffic::Kind::ErrorFrame;
            return TraceLine::Kind::Frame;
        }
        if (words.size() >= 3 && words[1] == "TxRq")
            return TraceLine::Kind::Event;
        if (words.size() < 3 || !isDirection(words[1]) || !readClassicId(words, traffic))
            return TraceLine::Kind::Unknown;
        traffic.sent = words[1] == "Tx";
        const std::optional<quint32> code = words.size() > 3 ? parseUnsigned(words[3], m_base) : std::nullopt;
        if (isWord(words[2], "r"))
            return frameIf(setRemote(traffic, code.value_or(0)));
        return frameIf(
            isWord(words[2], "d") && code && fdLengthOf(code) &&
            readBytes(words.subspan(4), std::min<quint32>(*code, longestClassicFrame), m_base, traffic.data));
    }

    // Channel, direction, identifier, perhaps a name, two flags, length code, length, bytes.
    TraceLine::Kind readFd(Words words, TraceLine &line) const
    {
        if (words.size() < 3 || !isDirection(words[1]))
            return TraceLine::Kind::Unknown;
        line.channel = words[0];
        line.traffic.sent = words[1] == "Tx";
        if (isWord(words[2], "errorframe")) {
            line.traffic.kind = Traffic::Kind::ErrorFrame;
            return TraceLine::Kind::Frame;
        }
        const std::size_t code = words.size() > 3 && parseUnsigned(words[3], 10) ? 5 : 6;
        if (words.size() < code + 2 || !readId(words[2], m_base, line.traffic))
            return TraceLine::Kind::Unknown;
        const std::optional<quint32> length = parseUnsigned(words[code + 1], 10);
        if (length == 0U && parseUnsigned(words[code], 16) != 0U)
            return frameIf(setRemote(line.traffic, parseUnsigned(words[code], 16)));
        return frameIf(length && readBytes(words.subspan(code + 2), *length, m_base, line.traffic.data));
    }

    int m_base = 16;
    bool m_hasBase = false;
    bool m_isRelative = false;
    Duration m_time{};
    QDateTime m_origin;
};

} // namespace

std::unique_ptr<TraceFormat> createAscFormat()
{
    return std::make_unique<AscFormat>();
}

} // namespace rigdeck
