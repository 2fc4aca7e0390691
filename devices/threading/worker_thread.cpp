#include "devices/threading/worker_thread.h"
#include "devices/model/assertion.h"

namespace rigdeck {

WorkerThread::WorkerThread(const QString &name)
{
    m_thread.setObjectName(name);
    m_context.moveToThread(&m_thread);
    m_thread.start();
}

WorkerThread::~WorkerThread()
{
    finish();
}

void WorkerThread::finish()
{
    if (m_thread.isRunning())
        post([this] { m_thread.quit(); });
    m_thread.wait();
}

void WorkerThread::post(const std::function<void()> &job)
{
    QMetaObject::invokeMethod(&m_context, job, Qt::QueuedConnection);
}

void WorkerThread::call(const std::function<void()> &job)
{
    RIGDECK_ASSERT(m_thread.isRunning() && QThread::currentThread() != &m_thread);
    QMetaObject::invokeMethod(&m_context, job, Qt::BlockingQueuedConnection);
}

} // namespace rigdeck
