#include "app/commissioning/trace/trace_decoder.h"

#include "app/commissioning/trace/trace_player.h"
#include "app/logs/recording/log_writer.h"
#include "devices/model/tr.h"

#include <QFileInfo>

#include "devices/model/counts.h"
#include <future>

namespace rigdeck {
namespace {

constexpr std::size_t framesAtOnce = 8192;
constexpr qsizetype maxDriverWarnings = 10;

// One block of frames, with the channels seen so far and the share of the file that has been read.
struct FramesRead
{
    std::vector<TraceReader::Frame> frames;
    QStringList channels;
    double share = 0;
};

FramesRead readSome(TraceReader &reader)
{
    FramesRead read;
    read.frames.reserve(framesAtOnce);
    for (TraceReader::Frame frame; read.frames.size() < framesAtOnce && reader.next(frame);)
        read.frames.push_back(std::move(frame));
    read.channels = reader.channels();
    read.share = reader.share();
    return read;
}

// Collects the drivers' readings and messages into batches for the LogWriter. decodeTrace() owns it, on the
// calling thread.
class LogSink : public EngineSink
{
public:
    explicit LogSink(const RigConfig &rig) : m_rig(rig), m_heard(rig.devices.size()) {}

    void deliver(const Reading &reading) override
    {
        m_heard[reading.device] = true;
        m_batch.readings.push_back(reading);
    }

    void notify(const EngineMessage &message) override
    {
        const auto *event = std::get_if<Event>(&message);
        if (event && event->kind == EventKind::Warning && m_warnings.size() < maxDriverWarnings &&
            !m_warnings.contains(event->source + ": " + event->text))
            m_warnings << event->source + ": " + event->text;
        m_batch.messages.push_back(message);
    }

    // The drivers' warnings, which are in the log already.
    QStringList warnings() const { return m_warnings; }

    Inbox::Batch take()
    {
        Inbox::Batch taken = std::exchange(m_batch, {});
        m_batch.readings.reserve(taken.readings.size());
        return taken;
    }

    QStringList neverHeard() const
    {
        QStringList names;
        for (std::size_t index = 0; index < m_heard.size(); ++index) {
            if (!m_heard[index] && m_rig.devices[index].type->bus == Bus::Can)
                names << m_rig.devices[index].name;
        }
        return names;
    }

private:
    const RigConfig &m_rig;
    std::vector<char> m_heard;
    Inbox::Batch m_batch;
    QStringList m_warnings;
};

// The outcome of playing a whole trace into a log.
struct Played
{
    Duration length{};
    std::map<int, qint64> leftOut; // by channel
    tl::expected<void, QString> written;
};

// Reading, decoding and writing each take a third of the time, so they overlap.
Played playInto(LogWriter &writer, TraceReader &reader, TracePlayer &player, LogSink &sink,
                Progress &progress)
{
    Played played;
    std::future<tl::expected<void, QString>> writing;
    for (FramesRead read = readSome(reader);
         !read.frames.empty() && played.written && !progress.isCancelled();) {
        std::future<FramesRead> reading = std::async(std::launch::async, readSome, std::ref(reader));
        for (const TraceReader::Frame &frame : read.frames) {
            if (!player.play(frame, read.channels))
                ++played.leftOut[frame.channel];
        }
        played.length = read.frames.back().traffic.time - Time();
        progress.setShare(read.share);
        if (writing.valid())
            played.written = writing.get();
        writing = std::async(std::launch::async, [&writer, batch = sink.take()] {
            writer.add(batch);
            return writer.flush();
        });
        read = reading.get();
    }
    if (writing.valid() && played.written)
        played.written = writing.get();
    return played;
}

QStringList warningsOf(const TraceReader &reader, const TraceSurvey &survey, const LogSink &sink,
                       const std::map<int, qint64> &leftOut)
{
    QStringList warnings = reader.warnings();
    for (const auto &[channel, frames] : leftOut)
        warnings << plural(frames, Tr::tr("Channel %1 is no link of the rig, so its %2 frame was left out."),
                           Tr::tr("Channel %1 is no link of the rig, so its %2 frames were left out."))
                        .arg(reader.channels()[channel], QString::number(frames));
    if (const QStringList names = sink.neverHeard(); !names.isEmpty())
        warnings
            << Tr::tr("The trace has no readings of: %1. Check the rig's addresses.").arg(names.join(", "));
    if (!survey.start.isValid())
        warnings << Tr::tr("The trace has no date, so the log's clock times count from 1970.");
    return warnings;
}

} // namespace

tl::expected<DecodedTrace, DecodeFailure> decodeTrace(const RigConfig &rig, const TraceSurvey &survey,
                                                      const QString &folder, Progress &progress)
{
    const auto opened = TraceReader::open(survey.path);
    if (!opened)
        return tl::unexpected(DecodeFailure{opened.error(), true});
    TraceReader &reader = **opened;
    const Time origin = Clock::now();
    const QDateTime start = survey.start.isValid()
                                ? survey.start
                                : QDateTime::fromMSecsSinceEpoch(survey.firstStamp / 1ms, Qt::UTC);
    const auto created = LogWriter::create(
        folder, RigTopology(rig), LogClock(origin, start),
        {QFileInfo(survey.path).fileName(), Tr::tr("Decoded from a trace (%1).").arg(survey.format)});
    if (!created)
        return tl::unexpected(DecodeFailure{created.error(), true});
    LogWriter &writer = **created;

    LogSink sink(rig);
    TracePlayer player(rig, survey.linkOf, origin, sink);
    auto [length, leftOut, written] = playInto(writer, reader, player, sink, progress);

    DecodedTrace decoded{Tr::tr("%1: %2, and %3 of status or statistics.")
                             .arg(survey.format, framesText(reader.tally().frames),
                                  counted(reader.tally().events, Tr::tr("%1 line"), Tr::tr("%1 lines"))),
                         warningsOf(reader, survey, sink, leftOut)};
    const Time end = origin + length;
    const QString cut = Tr::tr("Cancelled. The log %1 ends early.").arg(folder);
    for (const QString &warning :
         decoded.warnings + (progress.isCancelled() ? QStringList{cut} : QStringList()))
        writer.add(Event{end, "rig", EventKind::Warning, Severity::Warning, warning});
    writer.add(Event{end, "rig", EventKind::Log, Severity::Normal, Tr::tr("Recording ended.")});
    if (written)
        written = writer.finish();
    if (!written || !reader.error().isEmpty())
        return tl::unexpected(DecodeFailure{written ? reader.error() : written.error()});
    if (progress.isCancelled())
        return tl::unexpected(DecodeFailure{cut});
    decoded.warnings += sink.warnings();
    return decoded;
}

} // namespace rigdeck
