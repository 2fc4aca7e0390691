#include "app/commissioning/trace/trace_decoder.h"

#include "app/commissioning/trace/trace_player.h"
#include "app/logs/log_writer.h"
#include "devices/model/tr.h"

#include <QFileInfo>

namespace rigdeck {
namespace {

constexpr qint64 framesPerFlush = 8192;

class LogOutlet : public Outlet
{
public:
    LogOutlet(LogWriter &writer, const RigConfig &rig)
        : m_writer(writer), m_rig(rig), m_heard(rig.devices.size())
    {
    }

    void deliver(const Reading &reading) override
    {
        m_heard[reading.device] = true;
        m_writer.add(reading);
    }

    void notify(const Notice &notice) override { m_writer.add(notice); }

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
    LogWriter &m_writer;
    const RigConfig &m_rig;
    std::vector<char> m_heard;
};

QStringList warningsOf(const TraceReader &reader, const TraceSurvey &survey, const LogOutlet &outlet,
                       const std::map<int, qint64> &leftOut)
{
    QStringList warnings = reader.warnings();
    for (const auto &[channel, frames] : leftOut)
        warnings << Tr::tr("Channel %1 is no link of the rig, so its %2 frames were left out.")
                        .arg(reader.channels()[channel], QString::number(frames));
    if (const QStringList names = outlet.neverHeard(); !names.isEmpty())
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
        folder, Roster(rig), LogClock(origin, start),
        {QFileInfo(survey.path).fileName(), Tr::tr("Decoded from a trace (%1).").arg(survey.format)});
    if (!created)
        return tl::unexpected(DecodeFailure{created.error(), true});
    LogWriter &writer = **created;

    LogOutlet outlet(writer, rig);
    TracePlayer player(rig, survey.linkOf, origin, outlet);
    std::map<int, qint64> leftOut;
    tl::expected<void, QString> written;
    TraceReader::Frame frame;
    while (written && !progress.isCancelled() && reader.next(frame)) {
        if (!player.play(frame, reader.channels()))
            ++leftOut[frame.channel];
        if (reader.tally().frames % framesPerFlush == 0) {
            written = writer.flush();
            progress.setShare(reader.share());
        }
    }

    const DecodedTrace decoded{Tr::tr("%1: %2 frames, and %3 lines of status or statistics.")
                                   .arg(survey.format)
                                   .arg(reader.tally().frames)
                                   .arg(reader.tally().events),
                               warningsOf(reader, survey, outlet, leftOut)};
    const Time end = origin + (frame.traffic.time - Time());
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
    return decoded;
}

} // namespace rigdeck
