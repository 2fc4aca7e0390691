#pragma once

#include "devices/threading/mailbox.h"
#include "devices/timeseries/result_table.h"

#include <QStringList>

namespace rigdeck {

// The outcome of one "check" step of a sequence, or of one limit of a measurement.
struct CheckResult
{
    QString name;
    QString expression;
    QString values;
    bool passed = false;
    Duration at{}; // since the sequence started
    bool isLimit = false;
};

// One row of a run's results, on its way to the log and the window.
struct ResultRecord
{
    int run = 1;                              // its number within the log
    std::shared_ptr<const ResultTable> table; // without rows
    ResultRow row;
};

// What has become of one step, for the editor.
struct StepMark
{
    enum class State { Done, Failed, NewRound };

    QString path;
    State state = State::Done;
    Duration took{};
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

    // One of the loops around the present step.
    struct Loop
    {
        QString path;
        std::optional<double> value; // of a sweep
        qint64 round = 0;            // from 1
        qint64 rounds = 0;
    };
    // A prompt that is waiting for a person.
    struct Question
    {
        int number = 0; // an answer quotes it, so that a late one cannot answer the next question
        QString text;
        std::optional<std::size_t> answer; // the variable that takes what is typed
    };

    Phase phase = Phase::Preparing;
    bool hasStarted = false;
    bool isPaused = false;
    QString path{}; // of the present step
    QString text{};
    std::vector<Loop> loops{};
    std::optional<Question> question{};
    std::map<std::size_t, QString> answers{}; // the last for each variable
    Duration stepTime{};
    double share = 0;
    Duration timeLeft{};
    bool isTimeLeftAMinimum = false;
    qint64 rows = 0;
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

// Carries a run's status and results from the SequenceRunner on the bus thread to the SequenceRun on
// the GUI thread. The two share ownership of it.
struct SequenceMailboxes
{
    static constexpr std::size_t maxChecks = 100'000;

    Mailbox<SequenceStatus> statuses{8};
    Mailbox<CheckResult> checks{maxChecks};
    Mailbox<ResultRecord> rows{maxChecks};
    Mailbox<StepMark> marks{maxChecks};
};

} // namespace rigdeck
