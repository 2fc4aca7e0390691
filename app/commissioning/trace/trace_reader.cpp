#include "app/commissioning/trace/trace_reader.h"

#include "devices/model/tr.h"

#include "devices/model/counts.h"
#include <QFileInfo>

namespace rigdeck {
namespace {

constexpr std::size_t maxTraceLine = 4096;
constexpr std::size_t maxChannels = 64;
constexpr int linesToTellTheFormat = 500;
constexpr qsizetype quotedLength = 60;
// Frames of several adapters are written a little out of order.
constexpr Duration harmlessStepBack = 1s;
constexpr Duration maxTrace = 24h * 3650;

bool isBlank(char c)
{
    return c <= ' ' && (c == ' ' || c == '\t');
}

void splitAtBlanks(std::string_view line, std::vector<std::string_view> &words)
{
    const char *start = line.data();
    for (const char &character : line) {
        if (!isBlank(character))
            continue;
        if (start != &character)
            words.emplace_back(start, &character);
        start = &character + 1;
    }
    if (start != line.data() + line.size())
        words.emplace_back(start, line.data() + line.size());
}

// A spreadsheet may have saved it again, with quotes or semicolons.
void splitAtCommas(std::string_view line, std::vector<std::string_view> &words)
{
    constexpr std::string_view padding = " \t\"";
    if (line.find_first_not_of(" \t,;\"") == std::string_view::npos)
        return;
    for (std::size_t start = 0; start <= line.size();) {
        const std::size_t end = std::min(line.find_first_of(",;\t", start), line.size());
        std::string_view word = line.substr(start, end - start);
        word.remove_prefix(std::min(word.find_first_not_of(padding), word.size()));
        words.push_back(word.substr(0, word.find_last_not_of(padding) + 1));
        start = end + 1;
    }
}

TraceLine::Kind readLine(TraceFormat &format, std::string_view text, std::vector<std::string_view> &words,
                         TraceLine &line)
{
    words.clear();
    if (text.size() > maxTraceLine)
        return TraceLine::Kind::Unknown;
    (format.isCommaSeparated() ? splitAtCommas : splitAtBlanks)(text, words);
    return words.empty() ? TraceLine::Kind::Remark : format.read(words, line);
}

// Returns the format that can read the most frames in the start of the file, or null. Unless a header
// declares the format, most of those lines must be its own, since one line that happens to fit is no
// evidence.
std::unique_ptr<TraceFormat> formatOf(std::string_view start)
{
    std::unique_ptr<TraceFormat> (*best)() = nullptr;
    int maxFrames = 0;
    std::vector<std::string_view> words;
    for (const auto create : {createCandumpFormat, createAscFormat, createTrcFormat, createSavvyCanFormat}) {
        const std::unique_ptr<TraceFormat> format = create();
        std::map<TraceLine::Kind, int> counts;
        const int &frames = counts[TraceLine::Kind::Frame];
        std::string_view rest = start;
        for (int lines = 0; !rest.empty() && (lines < linesToTellTheFormat || frames == 0); ++lines) {
            const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
            TraceLine line;
            ++counts[readLine(*format, rest.substr(0, end), words, line)];
            rest.remove_prefix(std::min(end + 1, rest.size()));
        }
        if (frames > maxFrames && (format->isDeclared() || frames + counts[TraceLine::Kind::Event] >
                                                               counts[TraceLine::Kind::Unknown])) {
            maxFrames = frames;
            best = create;
        }
    }
    return best ? best() : nullptr;
}

} // namespace

tl::expected<std::unique_ptr<TraceReader>, QString> TraceReader::open(const QString &path)
{
    const QFileInfo info(path);
    if (!info.isFile())
        return tl::unexpected(Tr::tr("There is no file %1.").arg(path));
    auto file = TextFile::open(path, {}, info.size());
    if (!file)
        return tl::unexpected(file.error());
    std::unique_ptr<TraceReader> reader(new TraceReader);
    reader->m_path = path;
    reader->m_size = info.size();
    reader->m_file = std::move(*file);
    reader->m_file->appendPiece(reader->m_text);
    reader->m_format = formatOf(reader->m_text);
    if (!reader->m_format) {
        return tl::unexpected(Tr::tr("Most of the first lines of %1 are no CAN frames that Rigdeck can read. "
                                     "It reads candump logs (candump -L), "
                                     "Vector ASC, PEAK TRC and SavvyCAN CSV; save the trace as one of those.")
                                  .arg(path));
    }
    return reader;
}

bool TraceReader::next(Frame &frame)
{
    for (std::string_view text; nextLine(text);) {
        TraceLine line;
        TraceLine::Kind kind = readLine(*m_format, text, m_words, line);
        const std::optional<int> channel = kind == TraceLine::Kind::Frame ? channelNumber(line.channel) : 0;
        if (kind == TraceLine::Kind::Frame &&
            (!channel || line.time - m_firstStamp.value_or(line.time) + m_shift > maxTrace))
            kind = TraceLine::Kind::Unknown;
        if (kind == TraceLine::Kind::Frame) {
            frame = {std::move(line.traffic), channel.value_or(0)};
            frame.traffic.time = timeOf(line.time);
            ++m_tally.frames;
            return true;
        }
        m_tally.events += kind == TraceLine::Kind::Event ? 1 : 0;
        if (kind != TraceLine::Kind::Unknown)
            continue;
        if (m_tally.unknown.count == 0)
            m_tally.firstUnknownText =
                QString::fromUtf8(text.data(), std::min<qsizetype>(std::ssize(text), 4 * quotedLength))
                    .simplified()
                    .left(quotedLength);
        m_tally.unknown.add(m_lineNumber);
    }
    return false;
}

QDateTime TraceReader::start() const
{
    constexpr Duration year2001 = std::chrono::seconds(1'000'000'000);
    const qint64 milliseconds = std::chrono::round<std::chrono::milliseconds>(firstStamp()).count();
    if (firstStamp() > year2001)
        return QDateTime::fromMSecsSinceEpoch(milliseconds);
    return m_firstStamp && m_format->origin().isValid() ? m_format->origin().addMSecs(milliseconds)
                                                        : QDateTime();
}

double TraceReader::share() const
{
    return static_cast<double>(m_file->position()) / static_cast<double>(std::max<qint64>(m_size, 1));
}

QStringList TraceReader::warnings() const
{
    QStringList warnings;
    if (const auto [count, first] = m_tally.unknown; count > 0) {
        warnings << Tr::tr("%1:%2: unknown lines, which were skipped: %3. The first is “%4”.")
                        .arg(m_path, QString::number(first), QString::number(count),
                             m_tally.firstUnknownText);
    }
    if (const auto [count, first] = m_tally.stepsBack; count > 0) {
        warnings << Tr::tr("%1:%2: the time goes back (%3 in all). What follows is joined on, so its clock "
                           "times are not the file's.")
                        .arg(m_path, QString::number(first), QString::number(count));
    }
    constexpr qint64 fewOutOfOrder = 10;
    if (m_tally.outOfOrder > fewOutOfOrder && m_tally.outOfOrder > m_tally.frames / fewOutOfOrder) {
        warnings << plural(m_tally.outOfOrder,
                           Tr::tr("%1: %2 frame is stamped earlier than one before it, so the times are "
                                  "wrong. Record with absolute time stamps (candump -L)."),
                           Tr::tr("%1: %2 frames are stamped earlier than one before them, so the times are "
                                  "wrong. Record with absolute time stamps (candump -L)."))
                        .arg(m_path, QString::number(m_tally.outOfOrder));
    }
    if (!error().isEmpty())
        warnings << error();
    return warnings;
}

bool TraceReader::nextLine(std::string_view &line)
{
    for (;;) {
        const char *const start = m_text.data() + m_position;
        const char *const last = m_text.data() + m_text.size();
        const char *const end = std::find_if(start, last, [](char c) { return c == '\n' || c == '\r'; });
        // A carriage return at the very end may be half of a line's end.
        if (end + 1 < last || (m_hasAllText && start < last)) {
            line = {start, end};
            const std::size_t ending = end + 1 < last && end[0] == '\r' && end[1] == '\n' ? 2 : 1;
            m_position = std::min(m_position + line.size() + ending, m_text.size());
            ++m_lineNumber;
            return true;
        }
        if (m_hasAllText)
            return false;
        m_text.erase(0, std::exchange(m_position, 0));
        if (m_text.size() > 2 * maxTraceLine)
            m_text.erase(0, m_text.size() - 2 * maxTraceLine); // it stays too long, and so unknown
        m_hasAllText = !m_file->appendPiece(m_text);
    }
}

std::optional<int> TraceReader::channelNumber(std::string_view name)
{
    const auto number = static_cast<std::size_t>(std::ranges::find(m_channels, name) - m_channels.begin());
    if (number == maxChannels)
        return std::nullopt;
    if (number == m_channels.size()) {
        m_channels.emplace_back(name);
        m_channelNames << QString::fromStdString(m_channels.back());
    }
    return static_cast<int>(number);
}

Time TraceReader::timeOf(Duration stamp)
{
    if (!m_firstStamp)
        m_firstStamp = stamp;
    const Duration offset = stamp - *m_firstStamp + m_shift;
    if (m_lastOffset - offset > harmlessStepBack) {
        m_shift += m_lastOffset - offset;
        m_tally.stepsBack.add(m_lineNumber);
    } else if (offset < m_lastOffset) {
        ++m_tally.outOfOrder;
    }
    m_lastOffset = std::max(m_lastOffset, offset);
    return Time() + m_lastOffset;
}

bool looksLikeTrace(const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    return suffix == "trc" || (suffix != "rig" && TraceReader::open(path).has_value());
}

} // namespace rigdeck
