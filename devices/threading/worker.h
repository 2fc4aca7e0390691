#pragma once

#include "devices/threading/worker_thread.h"
#include <memory>

namespace rigdeck {

// Owns a thread and one object of type T that lives on it. The object is made, used and destroyed there, and
// other threads can reach it only by posting jobs.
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

    // Runs the queued jobs, destroys the object and ends the thread. If the object refers to the Worker's
    // owner, the owner calls this in its destructor, so that the order of its members does not matter.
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
