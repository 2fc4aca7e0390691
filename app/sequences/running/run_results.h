#pragma once

#include "app/engine/sequence_status.h"
#include "app/sequences/running/run_values.h"

namespace rigdeck {

// Judges a run's checks and measurements, and passes the results to the log and to the GUI thread. A
// SequenceRunner owns it, on the bus thread.
class RunResults
{
public:
    RunResults(const SequenceRig &rig, const Sequence &sequence, SequenceStatus &status,
               SequenceMailboxes &mailboxes, int runNumber);

    // These two return whether all has passed.
    bool check(const action::Check &check, RunValues &values);
    bool addRow(const action::Measure &measure, Time time, RunValues &values);
    void mark(const StepMark &mark) { m_mailboxes.marks.post(mark); }

private:
    bool judge(const action::Measure &measure, const action::Measure::Entry &entry, RunValues &values);
    QString nameOf(const action::Measure &measure, const action::Measure::Entry &entry,
                   const RunValues &values) const;
    bool report(CheckResult result);

    const SequenceRig &m_rig;
    const Sequence &m_sequence;
    SequenceStatus &m_status;
    SequenceMailboxes &m_mailboxes;
    int m_runNumber;
    std::vector<std::shared_ptr<const ResultTable>> m_tables;
};

} // namespace rigdeck
