#pragma once

#include "app/remote/remote.h"
#include "app/sequences/sequence_run.h"
#include "app/window/context/sequence_document.h"

#include "devices/threading/job.h"

namespace rigdeck {

// What works on an open rig unattended, apart from how it is shown. It must be destroyed before the rig.
class Automation : public QObject
{
    Q_OBJECT

public:
    Automation(Rig &rig, Messages &messages, QWidget &window);

    SequenceDocument &document() { return m_document; }
    // The present or the last attempt with this sequence; null before the first.
    SequenceRun *run() const { return m_run.get(); }
    // The last one that got as far as starting, or null.
    SequenceRun *results() const
    {
        return m_run && m_run->status().hasStarted ? m_run.get() : m_earlierRun.get();
    }
    bool isRunning() const { return m_run && !m_run->isOver(); }
    void start(const Sequence &sequence);
    // For writes that no device's model sees. `action` follows at once or, during a run, on consent.
    void askIfRunning(const QString &what, QObject &context, const std::function<void()> &action);

    Job &reportJob() { return m_reportJob; }

    // Null while it is off.
    const Remote *remote() const { return m_remote.get(); }
    void setRemote(const std::optional<RemoteOptions> &options);
    // For the status bar.
    QString statusText() const;

signals:
    void runChanged();
    void remoteChanged();

private:
    void tellDevices() const;
    void forgetRuns();

    Rig &m_rig;
    Messages &m_messages;
    SequenceDocument m_document;
    std::unique_ptr<SequenceRun> m_earlierRun;
    std::unique_ptr<SequenceRun> m_run;
    std::unique_ptr<Remote> m_remote;
    Job m_reportJob;
};

} // namespace rigdeck
