#pragma once

#include <QtGlobal>

#include <atomic>
#include <functional>
#include <memory>

namespace rigdeck {

// The cancellation flag and the progress of background work, shared between the work and whoever waits for
// it. Any thread may use it.
class Progress
{
public:
    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }
    // From 0 to 1.
    void setShare(double share) { m_share = share; }
    double share() const { return m_share; }

private:
    std::atomic<bool> m_cancelled = false;
    std::atomic<double> m_share = 0;
};

// Runs one piece of long work in the thread pool, and delivers the result on the GUI thread. The GUI-thread
// object that wants the result owns the Job, and destroying it cancels the work. Cancelling never waits, so
// the work must own everything that it reads.
class Job
{
public:
    Job() = default;
    ~Job() { cancel(); }
    Q_DISABLE_COPY_MOVE(Job)

    // Cancels any earlier work. `done` gets the result on the GUI thread, unless the new work is cancelled
    // too.
    template <typename Work, typename Done>
    void start(Work work, Done done)
    {
        launch([work = std::move(work), done = std::move(done)](Progress &progress) {
            const auto result = std::make_shared<decltype(work(progress))>(work(progress));
            return std::function<void()>([done, result] { done(std::move(*result)); });
        });
    }

    void cancel();
    bool isRunning() const { return m_progress != nullptr; }
    double share() const { return m_progress ? m_progress->share() : 0; }

private:
    // The work returns the function to call on the GUI thread.
    void launch(std::function<std::function<void()>(Progress &)> work);

    std::shared_ptr<Progress> m_progress;
};

// Releases an object in the thread pool, because freeing it on the GUI thread would freeze the window.
void discardInBackground(std::shared_ptr<const void> large);

} // namespace rigdeck
