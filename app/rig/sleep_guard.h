#pragma once

#include "devices/threading/worker_thread.h"

namespace rigdeck {

// Keeps the computer awake while that is wanted. The Rig owns it and calls it on the GUI thread. Asking the
// system can block, so that is done on a thread of its own.
class SleepGuard
{
public:
    // If the system refuses, `refused` is called with the reason, at most once, on the guard's own thread.
    explicit SleepGuard(std::function<void(const QString &)> refused);
    ~SleepGuard();
    Q_DISABLE_COPY_MOVE(SleepGuard)

    void setWanted(bool isWanted);

private:
    std::function<void(const QString &)> m_refused;
    bool m_isWanted = false;
    std::unique_ptr<QObject> m_request;
    WorkerThread m_thread;
};

} // namespace rigdeck
