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
    Job(Recorder &owner, const Roster &roster, const LogClock &clock)
        : m_owner(owner), m_timer(systemScheduler(), [this] { drain(m_owner.m_inbox->isClosed()); })
    {
        auto created = LogWriter::create(owner.m_folder, roster, clock);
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
                {Clock::now(), "rig", EventKind::Log, Severity::Normal, Tr::tr("Recording ended.")});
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
        const Progress progress{m_writer->bytesWritten(), m_storage.bytesAvailable(), m_failure};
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
    Timer m_timer;
};

Recorder::Recorder(QString folder, const Roster &roster) : m_folder(std::move(folder)), m_thread("recorder")
{
    m_thread.post([this, roster, clock = LogClock(m_start, QDateTime::currentDateTime())] {
        m_job = std::make_unique<Job>(*this, roster, clock);
    });
}

Recorder::~Recorder()
{
    m_thread.post([this] { m_job.reset(); });
}

} // namespace rigdeck
