#pragma once

#include "devices/model/scheduler.h"
#include "devices/threading/mailbox.h"

#include <QStringList>

namespace rigdeck {

struct CheckResult
{
    QString name;
    QString expression;
    QString values;
    bool passed = false;
    Duration at{}; // since the sequence started
};

struct SequenceStatus
{
    enum class Phase {
        Preparing, // nothing has been sent
        Running,
        Halted,    // until a stop from outside is through
        Finishing, // the steps of "finally"
        Stopping,  // everything, after a failure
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

// From the bus thread to whoever started the sequence.
struct SequenceMailboxes
{
    static constexpr std::size_t maxChecks = 100'000;

    Mailbox<SequenceStatus> statuses{8};
    Mailbox<CheckResult> checks{maxChecks};
};

// For a CI server.
QByteArray junitXml(const QString &name, const SequenceStatus &status, const std::vector<CheckResult> &checks,
                    bool isSimulated);

} // namespace rigdeck
