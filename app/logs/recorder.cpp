#include "app/logs/recorder.h"

#include "app/logs/log_writer.h"
#include "devices/model/tr.h"

#include <QStorageInfo>

namespace rigdeck {
namespace {

// With the few flushes that a row may wait, this keeps what a crash can cost under a second.
constexpr Duration flushPeriod = 100ms;
constexpr int flushesPerProgress = 10;

} // namespace

// The recorder thread's half.
class Recorder::Job
{
public:
    Job(Recorder &owner, const Roster &roster, const LogClock &clock, const TestDescription &test)
        : m_owner(owner), m_timer(systemScheduler(), [this] { drain(m_owner.m_inbox->isClosed()); })
    {
        auto created = LogWriter::create(owner.m_folder, roster, clock, test);
        if (!created) {
            tell([&owner, problem = created.error()] {
                emit owner.finished({owner.m_folder, false, problem});
            });
            return;
        }
        m_writer = std::move(*created);
        m_storage.setPath(owner.m_folder);
        m_timer.startEvery(flushPeriod);
        tell([&owner] { emit owner.started(); });
    }

    ~Job()
    {
        if (m_timer.isActive())
            drain(true);
    }

    Q_DISABLE_COPY_MOVE(Job)

private:
    void drain(bool last)
    {
        const Inbox::Batch batch = m_owner.m_inbox->take();
        m_writer->add(batch);
        if (batch.dropped > 0) {
            m_samplesDropped += batch.dropped;
            report(Severity::Fault,
                   Tr::tr("The disk fell behind, and %1 samples were lost.").arg(batch.dropped));
        }
        if (last)
            m_writer->add(
                Event{Clock::now(), "rig", EventKind::Log, Severity::Normal, Tr::tr("Recording ended.")});
        const auto flushed = last ? m_writer->finish() : m_writer->flush();
        noteOutcome(flushed ? QString() : flushed.error());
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
                   Tr::tr("The log is being written again. Rows lost: %1.").arg(m_writer->rowsMissing()));
        else
            report(Severity::Fault,
                   Tr::tr("%1. Free some space; rows wait in memory for a while.").arg(failure));
        announceProgress();
    }

    void announceProgress()
    {
        m_storage.refresh();
        Progress progress{m_writer->bytesWritten(), m_storage.bytesAvailable(), m_failure};
        if (m_flushes <= flushesPerProgress + 1)
            m_settled = {Clock::now(), progress.bytesWritten};
        progress.timeLeft = timeUntilFull(progress.bytesFree, progress.bytesWritten - m_settled.second,
                                          Clock::now() - m_settled.first);
        tell([&owner = m_owner, progress] { owner.m_progress = progress; });
    }

    void report(Severity severity, const QString &text)
    {
        const Event event{Clock::now(), "rig", EventKind::Log, severity, text};
        m_writer->add(event);
        tell([&owner = m_owner, event] { emit owner.eventOccurred(event); });
    }

    void finish()
    {
        m_timer.stop();
        Result result{m_owner.m_folder, true, {}};
        if (m_samplesDropped > 0 || !m_failure.isEmpty() || m_writer->rowsMissing() > 0) {
            result.problem = Tr::tr("The log %1 is incomplete: %2 rows and %3 further samples were lost.")
                                 .arg(result.folder, QString::number(m_writer->rowsMissing()),
                                      QString::number(m_samplesDropped));
        }
        m_writer.reset();
        tell([&owner = m_owner, result] { emit owner.finished(result); });
    }

    void tell(const std::function<void()> &onOwnersThread)
    {
        QMetaObject::invokeMethod(&m_owner, onOwnersThread, Qt::QueuedConnection);
    }

    Recorder &m_owner;
    std::unique_ptr<LogWriter> m_writer;
    QStorageInfo m_storage;
    QString m_failure;
    std::size_t m_samplesDropped = 0;
    int m_flushes = 0;
    std::pair<Time, qint64> m_settled; // the size once the log had got going
    Timer m_timer;
};

Recorder::Recorder(QString folder, const Roster &roster, const TestDescription &test)
    : m_folder(std::move(folder)), m_thread("recorder")
{
    m_thread.post([this, roster, test, clock = LogClock(m_start, QDateTime::currentDateTime())] {
        m_job = std::make_unique<Job>(*this, roster, clock, test);
    });
}

Recorder::~Recorder()
{
    m_thread.post([this] { m_job.reset(); });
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
