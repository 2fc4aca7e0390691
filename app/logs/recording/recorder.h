#pragma once

#include "app/engine/inbox.h"
#include "app/logs/recording/test_description.h"
#include "devices/threading/worker.h"

namespace rigdeck {

// Runs one recording, which ends when its inbox is closed. The Rig owns it, on the GUI thread. The files are
// written on a worker thread that the bus thread feeds directly, so that a busy window and a slow disk do not
// hold each other up.
class Recorder : public QObject
{
    Q_OBJECT

public:
    struct Progress
    {
        qint64 bytesWritten = 0;
        qint64 bytesFree = -1;
        QString failure;                    // why nothing can be written just now
        std::optional<Duration> timeLeft{}; // until the disk is full, at the rate so far
        qint64 lost = 0;                    // rows and samples that will never be in the log
    };

    struct Result
    {
        QString folder;
        bool started = false;
        QString problem; // why it did not start, or what was lost
    };

    Recorder(QString folder, const RigTopology &topology, const TestDescription &test);
    ~Recorder() override;

    const std::shared_ptr<Inbox> &inbox() const { return m_inbox; }
    const QString &folder() const { return m_folder; }
    Time startTime() const { return m_start; }
    const Progress &progress() const { return m_progress; }
    // Writes what has arrived so far, brings progress() up to date, and emits flushed().
    void flush() const;

signals:
    void flushed();
    void started();
    void eventOccurred(const rigdeck::Event &event);
    // Why the log is not being written as it should be; empty once it is.
    void troubleChanged(const QString &trouble);
    void finished(const rigdeck::Recorder::Result &result);

private:
    class Job;

    QString m_folder;
    Time m_start = Clock::now();
    std::shared_ptr<Inbox> m_inbox = std::make_shared<Inbox>();
    Progress m_progress;
    mutable Worker<Job> m_worker;
};

// Returns nothing until there is enough data for a meaningful rate. `written` counts the bytes that came
// after the headers and the first settings.
std::optional<Duration> timeUntilFull(qint64 bytesFree, qint64 written, Duration elapsed);
// "40 min", "7 h", "12 days".
QString timeLeftText(Duration left);

} // namespace rigdeck
