#include "devices/threading/job.h"

#include <QCoreApplication>
#include <QThreadPool>

namespace rigdeck {
namespace {

// The pool has more threads than cores, so that short work never queues behind a long export.
constexpr int minThreads = 16;

// The global pool is used because QCoreApplication waits for it before it is destroyed.
QThreadPool &jobPool()
{
    QThreadPool &pool = *QThreadPool::globalInstance();
    pool.setMaxThreadCount(std::max(pool.maxThreadCount(), minThreads));
    pool.setThreadPriority(QThread::LowPriority);
    return pool;
}

} // namespace

void Job::cancel()
{
    if (const std::shared_ptr<Progress> progress = std::exchange(m_progress, nullptr))
        progress->cancel();
}

void Job::launch(std::function<std::function<void()>(Progress &)> work)
{
    cancel();
    m_progress = std::make_shared<Progress>();
    jobPool().start([this, work = std::make_shared<decltype(work)>(std::move(work)), progress = m_progress,
                     application = QCoreApplication::instance()] {
        const std::function<void()> finish = (*work)(*progress);
        if (progress->isCancelled())
            return;
        // ~Job() cancels on the main thread, where this call also runs, so `this` is alive unless the
        // progress is cancelled.
        QMetaObject::invokeMethod(
            application,
            [this, finish, progress] {
                if (progress->isCancelled())
                    return;
                m_progress = nullptr;
                finish();
            },
            Qt::QueuedConnection);
    });
}

void discardInBackground(std::shared_ptr<const void> large)
{
    jobPool().start([large = std::move(large)]() mutable { large.reset(); });
}

} // namespace rigdeck
