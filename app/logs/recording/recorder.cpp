#include "app/logs/recording/recorder.h"

#include "app/logs/recording/clock_watch.h"
#include "app/logs/recording/log_writer.h"
#include "app/platform/local_socket.h"
#include "app/platform/stay_awake.h"
#include "devices/model/tr.h"

#include "devices/model/counts.h"
#include "devices/model/logging.h"
#include <QStorageInfo>

namespace rigdeck {
namespace {

// A row may wait for a few flushes, so this period keeps the data that a crash can lose under a second.
constexpr Duration flushPeriod = 100ms;
constexpr int flushesPerProgress = 10;

} // namespace

// Empties the inbox into the LogWriter and reports losses. The Recorder owns it, on the recorder thread. It
// is unrelated to the thread pool's Job.
class Recorder::Job
{
public:
    Job(Recorder &owner, const RigTopology &topology, const LogClock &clock, const TestDescription &test)
        : m_owner(owner), m_timer(systemScheduler(), [this] { drain(m_owner.m_inbox->isClosed()); })
    {
        // A running recording makes its folder again if that is moved away, so an empty folder does not prove
        // that the path is free. This lock does.
        m_lock = listenLocally("log\n" + QFileInfo(owner.m_folder).absoluteFilePath());
        auto created =
            m_lock ? LogWriter::create(owner.m_folder, topology, clock, test)
                   : tl::unexpected(Tr::tr("Another copy of Rigdeck is recording to %1. Give another folder.")
                                        .arg(owner.m_folder));
        if (!created) {
            tell([&owner, problem = created.error()] {
                emit owner.finished({owner.m_folder, false, problem});
            });
            return;
        }
        qCInfo(logRecorder).noquote() << "Recording to" << owner.m_folder;
        m_writer = std::move(*created);
        m_storage.setPath(owner.m_folder);
        m_timer.startEvery(flushPeriod);
        m_staysAwake = stayAwake(Tr::tr("Recording to %1.").arg(owner.m_folder), [this](
                                                                                     const QString &reason) {
            report(
                Severity::Warning,
                Tr::tr("The computer cannot be kept from sleeping (%1). Switch its sleep off.").arg(reason));
        });
        tell([&owner] { emit owner.started(); });
    }

    ~Job()
    {
        if (m_timer.isActive())
            drain(true);
    }

    Q_DISABLE_COPY_MOVE(Job)

    void flush()
    {
        if (!m_timer.isActive())
            return;
        drain(false);
        announceProgress();
        tell([&owner = m_owner] { emit owner.flushed(); });
    }

private:
    void drain(bool last)
    {
        const Inbox::Batch batch = m_owner.m_inbox->take();
        m_writer->add(batch);
        if (batch.dropped > 0) {
            m_samplesDropped += batch.dropped;
            reportLoss(plural(batch.dropped, Tr::tr("The disk fell behind, and %1 sample was lost."),
                              Tr::tr("The disk fell behind, and %1 samples were lost."))
                           .arg(batch.dropped));
        }
        if (const QString change = m_clockWatch.look(Clock::now(), QDateTime::currentDateTime());
            !change.isEmpty())
            report(Severity::Warning, change);
        if (last)
            m_writer->add(
                Event{Clock::now(), "rig", EventKind::Log, Severity::Normal, Tr::tr("Recording ended.")});
        const auto flushed = last ? m_writer->finish() : m_writer->flush();
        noteOutcome(flushed ? QString() : flushed.error());
        noteLosses(m_writer->losses());
        if (m_flushes++ % flushesPerProgress == 0)
            announceProgress();
        if (last)
            finish();
    }

    void noteOutcome(const QString &failure)
    {
        if (std::exchange(m_failure, failure).isEmpty() == failure.isEmpty())
            return;
        if (failure.isEmpty())
            report(Severity::Normal,
                   Tr::tr("The log is being written again. Rows lost: %1.").arg(m_writer->losses().all()));
        else
            report(Severity::Fault,
                   Tr::tr("%1. Free some space, or put the disk back; rows wait in memory for a while.")
                       .arg(failure));
        setTrouble(failure);
        announceProgress();
    }

    void noteLosses(const LogFile::Losses &losses)
    {
        const LogFile::Losses before = std::exchange(m_losses, losses);
        if (losses.vanished > before.vanished)
            reportLoss(plural(losses.vanished - before.vanished,
                              Tr::tr("Files of the log were moved, deleted or changed, with %1 row in them. "
                                     "It goes on in new parts."),
                              Tr::tr("Files of the log were moved, deleted or changed, with %1 rows in them. "
                                     "It goes on in new parts."))
                           .arg(losses.vanished - before.vanished));
        if (losses.dropped > before.dropped && !std::exchange(m_isDropping, true))
            reportLoss(Tr::tr("No more rows can wait in memory. They are being lost from now on."));
        m_isDropping = m_isDropping && !m_failure.isEmpty();
    }

    void reportLoss(const QString &text)
    {
        report(Severity::Fault, text);
        setTrouble(text);
        if (m_failure.isEmpty())
            setTrouble({}); // the alarm stays until somebody has seen it
    }

    void setTrouble(const QString &trouble)
    {
        tell([&owner = m_owner, trouble] { emit owner.troubleChanged(trouble); });
    }

    void announceProgress()
    {
        m_storage.refresh();
        Progress progress{m_writer->bytesWritten(), m_storage.bytesAvailable(), m_failure};
        progress.lost = m_losses.dropped + m_losses.vanished + static_cast<qint64>(m_samplesDropped);
        if (m_flushes <= flushesPerProgress + 1)
            m_settled = {Clock::now(), progress.bytesWritten};
        progress.timeLeft = timeUntilFull(progress.bytesFree, progress.bytesWritten - m_settled.second,
                                          Clock::now() - m_settled.first);
        tell([&owner = m_owner, progress] { owner.m_progress = progress; });
    }

    void report(Severity severity, const QString &text)
    {
        const Event event{Clock::now(), "rig", EventKind::Log, severity, text};
        qCInfo(logRecorder).noquote() << text;
        m_writer->add(event);
        tell([&owner = m_owner, event] { emit owner.eventOccurred(event); });
    }

    void finish()
    {
        m_timer.stop();
        m_staysAwake.reset();
        m_lock.reset();
        setTrouble({});
        Result result{m_owner.m_folder, true, {}};
        if (m_samplesDropped > 0 || !m_failure.isEmpty() || m_losses.all() > 0) {
            result.problem =
                Tr::tr("The log %1 is incomplete: %2 and %3 were lost.")
                    .arg(
                        result.folder, counted(m_losses.all(), Tr::tr("%1 row"), Tr::tr("%1 rows")),
                        counted(m_samplesDropped, Tr::tr("%1 further sample"), Tr::tr("%1 further samples")));
        }
        qCInfo(logRecorder).noquote() << "The recording has ended." << result.problem;
        m_writer.reset();
        tell([&owner = m_owner, result] { emit owner.finished(result); });
    }

    void tell(const std::function<void()> &onOwnersThread)
    {
        QMetaObject::invokeMethod(&m_owner, onOwnersThread, Qt::QueuedConnection);
    }

    Recorder &m_owner;
    std::unique_ptr<QLocalServer> m_lock;
    std::unique_ptr<LogWriter> m_writer;
    QStorageInfo m_storage;
    QString m_failure;
    LogFile::Losses m_losses;
    bool m_isDropping = false;
    ClockWatch m_clockWatch{Clock::now(), QDateTime::currentDateTime()};
    std::unique_ptr<QObject> m_staysAwake;
    std::size_t m_samplesDropped = 0;
    int m_flushes = 0;
    std::pair<Time, qint64> m_settled; // the size once the log had got going
    Timer m_timer;
};

Recorder::Recorder(QString folder, const RigTopology &topology, const TestDescription &test)
    : m_folder(std::move(folder)), m_worker("recorder")
{
    m_worker.create([this, topology, test, clock = LogClock(m_start, QDateTime::currentDateTime())] {
        return std::make_unique<Job>(*this, topology, clock, test);
    });
}

Recorder::~Recorder()
{
    m_worker.finish();
}

void Recorder::flush() const
{
    m_worker.post([](Job &job) { job.flush(); });
}

std::optional<Duration> timeUntilFull(qint64 bytesFree, qint64 written, Duration elapsed)
{
    constexpr double tenYears = 3.2e8;
    if (bytesFree < 0 || written <= 0 || elapsed < 1500ms)
        return std::nullopt;
    return fromSeconds(std::min(tenYears, toSeconds(elapsed) * static_cast<double>(bytesFree) /
                                              static_cast<double>(written)));
}

// Rounded down, so that it never promises too much.
QString timeLeftText(Duration left)
{
    if (left < 2h)
        return Tr::tr("%1 min").arg(left / 1min);
    if (left < 72h)
        return Tr::tr("%1 h").arg(left / 1h);
    return left < 365 * 24h ? Tr::tr("%1 days").arg(left / 24h) : Tr::tr("over a year");
}

} // namespace rigdeck
