#pragma once

#include "devices/threading/worker_thread.h"
#include <memory>

namespace rigdeck {

// An object that lives on a thread of its own. It is made, used and destroyed there, and other threads can
// reach it only by posting jobs.
template <typename T>
class Worker
{
public:
    explicit Worker(const QString &threadName) : m_thread(threadName) {}
    ~Worker() { finish(); }
    Q_DISABLE_COPY_MOVE(Worker)

    // `make` returns a unique_ptr, which replaces any earlier object.
    template <typename Make>
    void create(Make make)
    {
        m_thread.post([this, make = std::move(make)] { m_object = make(); });
    }

    // The job is dropped if there is no object.
    template <typename Job>
    void post(Job job)
    {
        m_thread.post([this, job = std::move(job)] {
            if (m_object)
                job(*m_object);
        });
    }

    // Destroys the object after the jobs that wait, and ends the thread. An owner to which the object refers
    // calls this in its destructor, so that the order of its members does not matter.
    void finish()
    {
        m_thread.post([this] { m_object.reset(); });
        m_thread.finish();
    }

private:
    std::unique_ptr<T> m_object;
    WorkerThread m_thread;
};

} // namespace rigdeck
