#pragma once

#include "app/logs/data/run_record.h"
#include "app/rig/rig.h"
#include "app/sequences/running/run_files.h"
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
    // Only the latest rows of a table stay in memory. The log has all.
    static constexpr std::size_t maxRowsKept = 100'000;

    // Records into `newFolder` unless the rig is already recording. Without a log it does not start.
    SequenceRun(Rig &rig, Sequence sequence, const QString &newFolder, const TestDescription &test = {});
    ~SequenceRun() override;

    const QString &name() const { return m_sequence.name; }
    // Its expressions belong to the bus thread, and must not be evaluated.
    const Sequence &sequence() const { return m_sequence; }
    const RunRecord &record() const { return m_record; }
    const SequenceStatus &status() const { return m_record.status; }
    // What has become of each step in the present round of its loops, by its path. A failure stays.
    const std::map<QString, StepMark> &marks() const { return m_marks; }
    // Empty if there is no log.
    const QString &folder() const { return m_folder; }
    bool isOver() const { return m_isOver; }

    void setPaused(bool paused);
    void abort(Origin origin);
    void answer(int question, const QString &text);
    // Fails a run that is over, for what has come to light only since. finished() is emitted again.
    void failAfterwards(const QString &problem);

signals:
    void changed();
    // Emitted once the result files are written and any recording that the run started is closed.
    void finished();

private:
    void saveFirstFiles();
    void launch();
    void onRunner(const std::function<void(SequenceRunner &)> &job);
    void collect();
    void takeResults();
    bool takeAnswers();
    void refuse(const QString &problem);
    void onFlushed();
    void onRecordingFinished(const Recorder::Result &result);
    void finish();
    void saveLastFiles();

    Rig &m_rig;
    Sequence m_sequence;
    std::vector<DeviceId> m_deviceIds;
    std::shared_ptr<SequenceMailboxes> m_mailboxes = std::make_shared<SequenceMailboxes>();
    std::optional<ExtensionHandle<SequenceRunner>> m_runner;
    RunRecord m_record;
    std::map<QString, StepMark> m_marks;
    QString m_folder;
    Time m_logStart;
    qint64 m_lostBefore = 0; // by a recording that was already running
    QString m_logProblem;
    RunFiles m_files;
    bool m_ownsRecording = false;
    bool m_isClaimingFiles = false;
    bool m_isFinishing = false;
    bool m_isOver = false;
};

} // namespace rigdeck
