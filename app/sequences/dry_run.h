#pragma once

#include "app/sequences/resolver.h"

#include <set>

namespace rigdeck {

// Walks through a sequence without any instrument, and works out all that does not depend on a reading or on
// an answer: each round of each loop, and both branches of an "if" that cannot be decided. It is a local
// variable, and tells an Observer what it meets.
class DryRun
{
public:
    class Observer
    {
    public:
        virtual ~Observer() = default;
        // `start` is in seconds since the run began.
        virtual void onWork(const Step &step, const StepWork &work, double start) = 0;
        virtual void onProblem(const Step & /*step*/, const Resolver::Problem & /*problem*/) {}
        virtual void onLoopValue(VariableId /*variable*/, double /*value*/) {}
        // Each of the limits is nothing if it is absent or not known.
        virtual void onLimits(const action::Measure::Entry & /*entry*/, std::optional<double> /*lowest*/,
                              std::optional<double> /*highest*/)
        {
        }
    };

    using ItemSet = std::set<std::pair<DeviceId, ItemId>>;

    DryRun(const Sequence &sequence, const RigConfig &rig, Observer &observer);

    void run();

    const Effort &effort() const { return m_effort; }
    // The outputs that the steps so far may have left on.
    const ItemSet &outputsOn() const { return m_state.outputsOn; }
    // Whether some rounds of a very long loop have been passed over.
    bool hasSkippedRounds() const { return m_hasSkippedRounds; }
    const Step *firstSweepCutShort() const { return m_firstSweepCutShort; }
    // Whether the present step lies in a round that an "until" may never let happen.
    bool isDoubtful() const { return m_doubtfulRounds > 0; }
    // Whether it lies in the "else" of an "if" that could not be decided.
    bool isSecondBranch() const { return m_secondBranches > 0; }

private:
    struct State
    {
        std::vector<Value> values;
        std::vector<char> isKnown;
        ItemSet outputsOn{};
    };

    void walk(const std::vector<Step> &steps);
    void visit(const Step &step, Resolver &resolver);
    void visitWork(const Step &step, Resolver &resolver);
    void visitWait(const action::WaitUntil &wait, Resolver &resolver);
    void visitLoop(const Step &step, Resolver &resolver);
    std::optional<bool> walkRound(const Step &step, std::optional<double> value, Resolver &resolver);
    void skipRounds(const Step &step, const LoopValues &loop, qint64 round, Resolver &resolver);
    void visitIf(const Step &step, Resolver &resolver);
    void visitMeasure(const Step &step, Resolver &resolver);
    void visitCall(const Step &step, Resolver &resolver);
    void noteSwitching(ItemAddress address, std::optional<double> value);
    std::optional<Value> lookUp(const Quantity &quantity) const;
    void set(VariableId variable, const std::optional<Value> &value);
    void forget(const std::vector<VariableId> &variables);

    const Sequence &m_sequence;
    const RigConfig &m_rig;
    Observer &m_observer;
    State m_state;
    Effort m_effort;
    qint64 m_work = 0;
    int m_doubtfulRounds = 0;
    int m_secondBranches = 0;
    bool m_hasSkippedRounds = false;
    const Step *m_firstSweepCutShort = nullptr;
};

} // namespace rigdeck
