#pragma once

#include <QThread>

#include <functional>

namespace rigdeck {

// A thread with an event loop that runs posted jobs in order. It is a member of the object that posts them,
// and its destructor waits for them to finish.
class WorkerThread
{
public:
    explicit WorkerThread(const QString &name);
    ~WorkerThread();
    Q_DISABLE_COPY_MOVE(WorkerThread)

    // Lets the posted jobs finish, and ends the thread. An owner whose jobs use its members calls this in its
    // destructor, so that the order of those members does not matter.
    void finish();
    void post(const std::function<void()> &job);
    // Waits until the job is done, so it is only for a thread whose jobs are all short.
    void call(const std::function<void()> &job);

private:
    QThread m_thread;
    QObject m_context;
};

} // namespace rigdeck
