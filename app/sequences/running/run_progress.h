#pragma once

#include "app/engine/sequence_status.h"
#include "app/sequences/sequence.h"

namespace rigdeck {

// Estimates how much of a run is done and how long the rest will take. Nobody knows beforehand how long a
// condition takes, so it learns the pace from the rounds of loops. A StepInterpreter owns it.
class RunProgress
{
public:
    explicit RunProgress(const Effort &planned) : m_planned(planned) {}

    void add(const Effort &done) { m_done.add(done); }
    // Leaves a pause, or a wait for a person, out of the pace.
    void excuse(Duration idle) { m_idle += idle; }
    // `depth` is 0 for the outermost loop. Both `elapsed` are since the run began.
    void onRoundEnded(std::size_t depth, Duration elapsed);
    void describe(SequenceStatus &status, Duration elapsed, double secondsOfPresentStep) const;

private:
    Effort m_planned;
    Effort m_done;
    Duration m_idle{};
    std::optional<double> m_expectedSeconds; // of the whole run, without idle time
    std::size_t m_shallowestRound = std::numeric_limits<std::size_t>::max();
};

} // namespace rigdeck
