#pragma once

#include "app/sequences/running/run_progress.h"
#include "app/sequences/running/run_results.h"
#include "app/sequences/running/step_runner.h"
#include "app/sequences/running/step_stack.h"

namespace rigdeck {

// Carries out a run's steps one after another, through loops, branches and calls. A SequenceRunner owns it,
// on the bus thread, and decides when the run starts and how it ends.
class StepInterpreter
{
public:
    using Care = StepRunner::Care;

    class Host
    {
    public:
        virtual ~Host() = default;
        virtual void wake() = 0;
        virtual void fail(const QString &problem) = 0;
        virtual void onFatalCheck() = 0;
        // Called before the writes are sent.
        virtual void onStep(const Step &step, const std::vector<Command> &writes) = 0;
    };

    StepInterpreter(Host &host, const SequenceRig &rig, const Sequence &sequence, SequenceStatus &status,
                    FreshReadings &readings, RunResults &results);

    void start();
    // Abandons the ordinary steps. What is left to do is each "finally".
    void unwind();
    // Returns how long it is until there is more to do, or nothing once the steps are over.
    std::optional<Duration> proceed(Care care);

    void take(const Reading &reading) { m_values.take(reading); }
    void resumeAfter(Duration pause);
    // An answer to another question, or one that the variable does not take, is ignored.
    void answer(int question, const QString &text);
    bool isAwaitingReadings() const;

private:
    enum class Stage { RenewingWindows, Reading, Filling, Working };

    // The present step, or the end of the list of steps inside it.
    struct Task
    {
        const Step *step = nullptr;
        bool isClosing = false;
        Time begun{};
        Stage stage = Stage::RenewingWindows;
        Time stageBegun{};
        std::optional<Duration> length{}; // of its work, or its time-out
        Effort effort{};
        double band = 0;       // of a "settle"
        Duration lastJudged{}; // when its condition last had a value
        bool hasFailed = false;

        const RunValues::Terms &terms() const { return isClosing ? step->endTerms : step->startTerms; }
    };

    bool takeNextTask();
    void abandonTask();
    bool isEndingAfterFailure() const;
    std::optional<Duration> prepare();
    bool act(Care care);
    std::optional<Duration> work(Care care);
    void finishTask();
    void describePosition();
    void failStep(const QString &problem);
    bool accepts(const Resolver &resolver);
    void noteJudgement(bool passed, bool isFatal);

    bool begin(const Step &step, Resolver &resolver, Care care);
    bool beginWork(const Step &step, Resolver &resolver);
    bool beginWait(const action::WaitUntil &wait, Resolver &resolver);
    bool beginMeasure(const Step &step, Resolver &resolver);
    bool beginPrompt(const action::Prompt &prompt, Resolver &resolver);
    void beginCall(const Step &step, Resolver &resolver);
    void beginLoop(const Step &step, Resolver &resolver);
    void beginRound();
    bool assign(const std::vector<action::Assignment> &assignments, Resolver &resolver);
    void close(const Step &step, Resolver &resolver);

    std::optional<Duration> workOnWrites(Care care);
    std::optional<Duration> workOnCondition(const action::WaitUntil &wait);
    std::optional<Duration> workOnPrompt(Care care);
    void acceptAnswer(const action::Prompt &prompt, const Value &value);
    Duration elapsed() const { return m_rig.now() - m_task->begun; }

    Host &m_host;
    const SequenceRig &m_rig;
    const Sequence &m_sequence;
    SequenceStatus &m_status;
    FreshReadings &m_readings;
    RunResults &m_results;
    RunValues m_values;
    RunProgress m_progress;
    StepStack m_stack;
    std::optional<Task> m_task;
    std::optional<StepRunner> m_writer;
    Time m_schedule; // where the steps so far should have ended
    int m_questions = 0;
};

} // namespace rigdeck
