#pragma once

#include "tests/explorer/stand_in.h"

namespace rigdeck::explorer {

// A randomly chosen sequence that switches one instrument on and judges it. Before each switch-on it has a
// note with the instrument's name, and each judgement is called "on NAME" or "off NAME". An untruthful one
// claims what held only before the write, and must fail.
struct DrawnRun
{
    enum class Loop { Unrolled, Sweep, RepeatUntil, Call };
    enum class Judgement { Check, Measure, MeasureAcrossSteps, Window, Settled, Branch };

    static constexpr const char *calledFile = "called.seq";

    explicit DrawnRun(Dice &dice);

    QString describe(const StandIn &standIn) const;
    // These use the instrument's present name, which an edit may have changed.
    QJsonObject sequence(const StandIn &standIn) const;
    QJsonObject called(const StandIn &standIn) const;

    double seconds;
    bool isTruthful;
    int rounds;
    Loop loop;
    Judgement judgement;
    bool asksFirst;
    bool exceedsLimit; // by a value that is known only when it runs

private:
    QJsonArray switchOnAndJudge(const StandIn &standIn) const;
    QJsonArray judge(const StandIn &standIn) const;
};

} // namespace rigdeck::explorer
