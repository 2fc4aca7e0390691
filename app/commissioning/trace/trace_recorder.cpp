#include "app/commissioning/trace/trace_recorder.h"

#include "app/commissioning/trace/candump.h"
#include "devices/model/tr.h"

#include "devices/model/counts.h"
#include <QFileInfo>
#include <QRegularExpression>

namespace rigdeck {

// Empties the feed into the file ten times a second. The TraceRecorder owns it, on its worker thread.
class TraceRecorder::Writer
{
public:
    Writer(TraceRecorder &owner, const QString &path, bool mayReplace)
        : m_owner(owner), m_file(path),
          m_timer(systemScheduler(), [this] { drain(m_owner.m_feed->isClosed()); })
    {
        if (!mayReplace && m_file.exists())
            end(Tr::tr("%1 already exists.").arg(path));
        else if (!m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
            end(Tr::tr("Cannot write %1: %2").arg(path, m_file.errorString()));
        else
            m_timer.startEvery(100ms);
    }

    ~Writer()
    {
        if (m_timer.isActive())
            drain(true);
    }

    Q_DISABLE_COPY_MOVE(Writer)

private:
    void drain(bool last)
    {
        const auto batch = m_owner.m_feed->take();
        m_dropped += batch.dropped;
        if (const QFileInfo file(m_file.fileName());
            !file.exists() || (file.isFile() && file.size() != m_file.pos()))
            return end(
                Tr::tr("The trace %1 was moved, deleted or changed, and ends here.").arg(m_file.fileName()));
        QByteArray lines;
        for (const auto &[link, traffic] : batch.entries)
            appendCandumpLine(lines, std::chrono::floor<std::chrono::microseconds>(traffic.time - m_epoch),
                              channelOf(link), traffic);
        if (const qint64 whole = m_file.pos(); m_file.write(lines) != lines.size()) {
            m_file.write("\n"); // a short write sets no error text; the next attempt does
            const QString reason = m_file.errorString();
            m_file.resize(whole);
            return end(Tr::tr("Cannot write %1: %2").arg(m_file.fileName(), reason));
        }
        m_owner.m_frames += std::ssize(batch.entries);
        if (last)
            end(m_dropped == 0
                    ? QString()
                    : plural(m_dropped, Tr::tr("The disk fell behind, and the trace %1 lacks %2 frame."),
                             Tr::tr("The disk fell behind, and the trace %1 lacks %2 frames."))
                          .arg(m_file.fileName(), QString::number(m_dropped)));
    }

    const QByteArray &channelOf(const QString &link)
    {
        static const QRegularExpression blank(R"([\s\p{C}]+)",
                                              QRegularExpression::UseUnicodePropertiesOption);
        QByteArray &channel = m_channels[link];
        if (channel.isEmpty())
            channel = QString(link).replace(blank, "_").toUtf8();
        return channel;
    }

    void end(const QString &problem)
    {
        m_timer.stop();
        m_owner.m_feed->close();
        const Result result{m_file.fileName(), m_owner.m_frames, problem, m_file.isOpen()};
        m_file.close();
        QMetaObject::invokeMethod(
            &m_owner, [&owner = m_owner, result] { emit owner.finished(result); }, Qt::QueuedConnection);
    }

    TraceRecorder &m_owner;
    QFile m_file;
    // The wall clock is read once, so that setting it puts no step in the trace.
    Time m_epoch = Clock::now() - std::chrono::system_clock::now().time_since_epoch();
    std::map<QString, QByteArray> m_channels;
    std::size_t m_dropped = 0;
    Timer m_timer;
};

TraceRecorder::TraceRecorder(const QString &path, bool mayReplace, QObject &parent)
    : QObject(&parent), m_worker("trace")
{
    m_worker.create([this, path, mayReplace] { return std::make_unique<Writer>(*this, path, mayReplace); });
}

TraceRecorder::~TraceRecorder()
{
    m_worker.finish();
}

} // namespace rigdeck
