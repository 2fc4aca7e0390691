#pragma once

#include "devices/model/scheduler.h"
#include "devices/threading/mailbox.h"

#include <QStringList>

namespace rigdeck {

// The outcome of one "check" step of a sequence.
struct CheckResult
{
    QString name;
    QString expression;
    QString values;
    bool passed = false;
    Duration at{}; // since the sequence started
};

// The progress of a sequence's run and, once the run has ended, its result.
struct SequenceStatus
{
    enum class Phase {
        Preparing, // nothing has been sent
        Running,
        Halted,    // waiting for a Stop All or an alarm's stop to finish
        Finishing, // running the steps of "finally"
        Stopping,  // stopping all instruments after a failure
        Ended,
    };

    Phase phase = Phase::Preparing;
    bool hasStarted = false;
    bool isPaused = false;
    QString path{}; // of the present step
    QString text{};
    double share = 0;
    int checksPassed = 0;
    int checksFailed = 0;
    QStringList problems{};      // other than failed checks
    int foreignWriteCount = 0;   // made during the run, but not by it
    QStringList foreignWrites{}; // the first of them; the log has all
    Time started{};
    Time ended{};

    bool hasFailed() const { return checksFailed > 0 || !problems.isEmpty(); }
    // "Passed", "FAILED" or "Not started".
    QString verdict() const;
    // With the counts and the problems.
    QString summary() const;
};

// Carries a run's status and check results from the SequenceRunner on the bus thread to the SequenceRun on
// the GUI thread. The two share ownership of it.
struct SequenceMailboxes
{
    static constexpr std::size_t maxChecks = 100'000;

    Mailbox<SequenceStatus> statuses{8};
    Mailbox<CheckResult> checks{maxChecks};
};

// Returns the run's results as JUnit XML, for a CI server.
QByteArray junitXml(const QString &name, const SequenceStatus &status, const std::vector<CheckResult> &checks,
                    bool isSimulated);

} // namespace rigdeck
