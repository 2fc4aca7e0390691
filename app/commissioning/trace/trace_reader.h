#pragma once

#include "app/commissioning/trace/trace_format.h"
#include "devices/text/text_file.h"

namespace rigdeck {

// Reads a CAN trace of any known format, a frame at a time. The contents decide the format, not the file's
// name. The caller of open() owns it, and may use it on any one thread at a time.
class TraceReader
{
public:
    // One frame of the trace. `channel` is an index into channels().
    struct Frame
    {
        Traffic traffic; // its time counts from Time() at the first frame, and never goes back
        int channel = 0;
    };

    // Counts of what has been read so far, from which the warnings are made.
    struct Tally
    {
        struct Lines
        {
            qint64 count = 0;
            qint64 first = 0;

            void add(qint64 number) { first = count++ == 0 ? number : first; }
        };

        qint64 frames = 0;
        qint64 events = 0;
        Lines unknown;
        Lines stepsBack;
        qint64 outOfOrder = 0; // frames so slightly early that they get the previous frame's time
        QString firstUnknownText;
    };

    static tl::expected<std::unique_ptr<TraceReader>, QString> open(const QString &path);

    // False at the end.
    bool next(Frame &frame);

    QString formatName() const { return m_format->name(); }
    // Returns the channels' names in the order in which they have appeared.
    const QStringList &channels() const { return m_channelNames; }
    // The wall clock at the first frame. Invalid until that has been read, and for a trace without a date.
    QDateTime start() const;
    // The first frame's time as the file counts it.
    Duration firstStamp() const { return m_firstStamp.value_or(Duration()); }
    double share() const;
    const Tally &tally() const { return m_tally; }
    // Empty unless reading has failed.
    const QString &error() const { return m_file->error(); }
    // Returns a warning for each kind of line that was skipped or corrected.
    QStringList warnings() const;

private:
    TraceReader() = default;

    bool nextLine(std::string_view &line);
    std::optional<int> channelNumber(std::string_view name);
    Time timeOf(Duration stamp);

    QString m_path;
    qint64 m_size = 0;
    std::unique_ptr<TextFile> m_file;
    std::unique_ptr<TraceFormat> m_format;
    std::string m_text;
    std::size_t m_position = 0;
    bool m_hasAllText = false;
    qint64 m_lineNumber = 0;
    std::vector<std::string_view> m_words;
    std::vector<std::string> m_channels;
    QStringList m_channelNames;
    std::optional<Duration> m_firstStamp;
    Duration m_shift{};
    Duration m_lastOffset{};
    Tally m_tally;
};

// Judges by the start of the file, or by a file extension that only traces have.
bool looksLikeTrace(const QString &path);

} // namespace rigdeck
