#pragma once

#include "app/engine/sequence_status.h"
#include "app/rig/rig.h"
#include "app/sequences/sequence.h"

namespace rigdeck {

class SequenceRunner;

// Starts and follows one run of a sequence, and manages its log and result files; a SequenceRunner executes
// the steps. The window's Automation or the "run" subcommand owns it, on the GUI thread. It must be destroyed
// before the Rig.
class SequenceRun : public QObject
{
    Q_OBJECT

public:
    // Records into `newFolder` unless the rig is already recording. Without a log it does not start.
    SequenceRun(Rig &rig, Sequence sequence, const QString &newFolder);
    ~SequenceRun() override;

    const QString &name() const { return m_sequence.name; }
    // The full names of the items that the sequence writes or reads.
    const QStringList &itemNames() const { return m_itemNames; }
    const SequenceStatus &status() const { return m_status; }
    const std::vector<CheckResult> &checks() const { return m_checks; }
    // Empty if there is no log.
    const QString &folder() const { return m_folder; }
    bool isOver() const { return m_isOver; }

    void setPaused(bool paused);
    void abort(Origin origin);

signals:
    void changed();
    // Emitted once the result files are written and any recording that the run started is closed.
    void finished();

private:
    void launch();
    void onRunner(const std::function<void(SequenceRunner &)> &job);
    void collect();
    void saveFiles();
    void refuse(const QString &problem);
    void onRecordingFinished(const Recorder::Result &result);
    void finish();

    Rig &m_rig;
    Sequence m_sequence;
    std::vector<DeviceId> m_deviceIds;
    QStringList m_itemNames;
    std::shared_ptr<SequenceMailboxes> m_mailboxes = std::make_shared<SequenceMailboxes>();
    std::optional<ExtensionHandle<SequenceRunner>> m_runner;
    SequenceStatus m_status;
    std::vector<CheckResult> m_checks;
    QString m_folder;
    QString m_logProblem;
    bool m_ownsRecording = false;
    bool m_isOver = false;
};

} // namespace rigdeck
