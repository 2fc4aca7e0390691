#pragma once

#include "app/sequences/running/sequence_runner.h"
#include "tests/support/fake_rig.h"

namespace rigdeck::test {

// Runs one sequence file on a FakeRig, whose clock the test advances.
class SequenceFixture
{
public:
    SequenceFixture(const RigConfig &config, const QString &path, bool running = false,
                    const RunArguments &arguments = {});

    const SequenceStatus &status();
    bool runUntilStep(const QString &path);
    // Runs the sequence to its end, for up to twenty minutes, and returns its summary.
    QString finish();

    std::vector<FakeRig::Write> writesOf(const QString &item) const;
    // The values that were written to the item, as in "1 2 3".
    QString valuesOf(const QString &item) const;
    // One column of a table of results.
    std::vector<double> column(const QString &table, const QString &name);
    const ResultTable &table(const QString &name);
    std::vector<StepMark> takeMarks() { return m_mailboxes->marks.take().entries; }

    FakeRig rig;
    SequenceRunner *runner = nullptr;

private:
    std::shared_ptr<SequenceMailboxes> m_mailboxes = std::make_shared<SequenceMailboxes>();
    SequenceStatus m_status;
    std::map<QString, ResultTable> m_tables;
};

// The motor demo without its interlocks, for tests in which something else must end the run.
RigConfig demoWithoutAlarms();

} // namespace rigdeck::test
