#include "app/commissioning/trace/trace_format.h"

namespace rigdeck {
namespace {

// Parses the lines of a SavvyCAN CSV trace. A TraceReader owns it. The columns are "Time
// Stamp,ID,Extended,Bus,LEN,D1,…", in later versions with "Dir" before "Bus". Times are in microseconds.
class SavvyCanFormat : public TraceFormat
{
public:
    QString name() const override { return "SavvyCAN CSV"; }
    bool isCommaSeparated() const override { return true; }

    TraceLine::Kind read(Words words, TraceLine &line) override
    {
        if (isWord(words[0], "time stamp"))
            return TraceLine::Kind::Remark;
        const std::optional<Duration> time = timeIn(words[0], 1us);
        const bool hasDirection = words.size() > 3 && (isWord(words[3], "rx") || isWord(words[3], "tx"));
        const std::size_t bus = hasDirection ? 4 : 3;
        if (!time || words.size() < bus + 2 || !(isWord(words[2], "true") || isWord(words[2], "false")))
            return TraceLine::Kind::Unknown;
        line.time = *time;
        line.channel = words[bus];
        line.traffic.sent = isWord(words[3], "tx");
        const std::string_view id = words[1].starts_with("0x") ? words[1].substr(2) : words[1];
        const std::optional<quint32> length = parseUnsigned(words[bus + 1], 10);
        return frameIf(setIdentifier(line.traffic, parseUnsigned(id, 16), isWord(words[2], "true")) &&
                       length && readBytes(words.subspan(bus + 2), *length, 16, line.traffic.data));
    }
};

} // namespace

std::unique_ptr<TraceFormat> createSavvyCanFormat()
{
    return std::make_unique<SavvyCanFormat>();
}

} // namespace rigdeck
