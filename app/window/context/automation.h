#pragma once

#include "app/remote/remote.h"
#include "app/sequences/running/sequence_run.h"
#include "app/window/context/sequence_document.h"

#include "app/reports/run_report_job.h"

#include <list>

namespace rigdeck {

// Holds what drives the open rig unattended: the sequence in the editor, its runs, and the remote interface.
// The Workspace owns it, on the GUI thread, and must destroy it before the rig.
class Automation : public QObject
{
    Q_OBJECT

public:
    Automation(Rig &rig, Messages &messages, QWidget &window);

    SequenceDocument &document() { return m_document; }
    // The current or latest attempt to run this sequence; null before the first.
    SequenceRun *run() const { return m_run.get(); }
    // The latest run that got as far as starting, or null.
    SequenceRun *results() const
    {
        return m_run && m_run->status().hasStarted ? m_run.get() : m_earlierRun.get();
    }
    bool isRunning() const { return m_run && !m_run->isOver(); }
    // The run's report is saved in its log when it ends.
    void start(const Sequence &sequence, const TestDescription &test);
    // Guards a write that bypasses the device models, such as a raw frame. It calls `action` at once or,
    // while a sequence is running, after the user has agreed.
    void askIfRunning(const QString &what, QObject &context, const std::function<void()> &action);

    // Writes the report in the background, and says in the banner how that ended.
    void saveReport(const SequenceRun &run, const QString &path);
    // What was typed for the last run, by the parameters' names.
    std::map<QString, QString> &lastArguments() { return m_lastArguments; }

    // Null while the remote interface is off.
    const Remote *remote() const { return m_remote.get(); }
    void setRemote(const std::optional<RemoteOptions> &options);
    // The sequence's progress and the number of remote clients, for the status bar.
    QString statusText() const;

signals:
    void runChanged();
    void remoteChanged();

private:
    void updateDevicesInRun() const;
    void announceQuestion();
    void onRunFinished();
    void forgetRuns();

    Rig &m_rig;
    Messages &m_messages;
    SequenceDocument m_document;
    std::unique_ptr<SequenceRun> m_earlierRun;
    std::unique_ptr<SequenceRun> m_run;
    std::unique_ptr<Remote> m_remote;
    std::list<RunReportJob> m_reports;
    std::map<QString, QString> m_lastArguments;
    int m_announcedQuestion = 0;
};

} // namespace rigdeck
