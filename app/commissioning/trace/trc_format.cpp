#include "app/commissioning/trace/trace_format.h"

namespace rigdeck {
namespace {

// Parses the lines of a PEAK TRC trace, versions 1.0 to 2.1. A TraceReader owns it.
class TrcFormat : public TraceFormat
{
public:
    QString name() const override { return "PEAK TRC"; }
    QDateTime origin() const override { return m_origin; }
    bool isDeclared() const override { return m_isDeclared; }

    TraceLine::Kind read(Words words, TraceLine &line) override
    {
        if (words[0].starts_with(';')) {
            readHeader(words[0]);
            return TraceLine::Kind::Remark;
        }
        const auto column = [&](char letter) {
            const std::size_t index = m_columns.find(letter);
            return index < words.size() ? words[index] : std::string_view();
        };
        const std::optional<Duration> time = timeIn(column('O'), 1ms);
        // Without a header, the bracket after the number is all that tells a frame from any row of numbers.
        if (!time || (!m_isDeclared && !words[0].ends_with(')')))
            return TraceLine::Kind::Unknown;
        const std::string_view type = column('T');
        line.time = *time;
        line.channel = column('B').empty() ? "1" : column('B');
        line.traffic.sent = type == "Tx" || column('d') == "Tx";
        if (type == "Warng" || type == "ST" || type == "EC" || type == "EV" ||
            (type.empty() && column('I') == "FFFFFFFF"))
            return TraceLine::Kind::Event;
        if (type == "Error" || type == "ER") {
            line.traffic.kind = Traffic::Kind::ErrorFrame;
            return TraceLine::Kind::Frame;
        }
        if (!setIdentifier(line.traffic, parseUnsigned(column('I'), 16), column('I').size() > 4))
            return TraceLine::Kind::Unknown;
        const Words data = words.subspan(std::min(m_columns.find('D'), words.size()));
        return frameIf(readData(type,
                                column('l').empty() ? fdLengthOf(parseUnsigned(column('L'), 10))
                                                    : parseUnsigned(column('l'), 10),
                                data, line.traffic));
    }

private:
    static bool readData(std::string_view type, std::optional<quint32> length, Words data, Traffic &traffic)
    {
        if (type == "RR" || (!data.empty() && data[0] == "RTR"))
            return setRemote(traffic, length);
        const bool isFd = type == "FD" || type == "FB" || type == "FE" || type == "BI";
        const bool isClassic = type.empty() || type == "DT" || type == "Rx" || type == "Tx";
        return length && (isFd || isClassic) &&
               readBytes(data, isFd ? *length : std::min<quint32>(*length, longestClassicFrame), 16,
                         traffic.data);
    }

    // The letters are those of the $COLUMNS line: number, offset, type, bus, identifier, direction, reserved,
    // length (L as a code) and data.
    void readHeader(std::string_view word)
    {
        static const std::map<std::string_view, std::string_view> layouts = {{"1.1", "NOTIlD"},
                                                                             {"1.2", "NOBTIlD"},
                                                                             {"1.3", "NOBTIRlD"},
                                                                             {"2.0", "NOTIdlD"},
                                                                             {"2.1", "NOTBIdRLD"}};
        const std::string_view value = word.substr(word.find('=') + 1);
        m_isDeclared = m_isDeclared || word.starts_with(";$");
        if (word.starts_with(";$FILEVERSION=") && layouts.contains(value)) {
            m_columns = layouts.at(value);
        } else if (word.starts_with(";$COLUMNS=")) {
            m_columns = value;
            std::erase(m_columns, ',');
        } else if (word.starts_with(";$STARTTIME=")) {
            setOrigin(QByteArray(value.data(), std::ssize(value)).replace(',', '.').toDouble());
        }
    }

    // Local time, in days since 30 December 1899.
    void setOrigin(double days)
    {
        constexpr double millisecondsPerDay = 86'400'000;
        if (!(days > 1 && days < 1e6))
            return;
        const QDateTime wall = QDateTime(QDate(1899, 12, 30), QTime(0, 0), Qt::UTC)
                                   .addMSecs(qRound64(days * millisecondsPerDay));
        m_origin = QDateTime(wall.date(), wall.time());
    }

    std::string m_columns = "NOIlD"; // version 1.0 does not name itself
    bool m_isDeclared = false;
    QDateTime m_origin;
};

} // namespace

std::unique_ptr<TraceFormat> createTrcFormat()
{
    return std::make_unique<TrcFormat>();
}

} // namespace rigdeck
