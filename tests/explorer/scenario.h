#pragma once

#include "tests/explorer/judge.h"

#include <set>

namespace rigdeck::explorer {

// Identifies a scenario by its seed, and by the indices of the actions that are left out of it.
struct Scenario
{
    quint64 seed = 0;
    std::set<int> leftOut{};
};

// What playing one scenario has found.
struct ScenarioResult
{
    std::optional<Breach> breach;
    RareCounts rareCounts;
    Duration simulated{};
    int actionCount = 0;
};

// Plays the scenario. With `isTracing` it prints the actions and Rigdeck's events as they happen.
ScenarioResult play(const Scenario &scenario, bool isTracing = false);
// Leaves out every action without which the same kind of breach still happens.
Scenario shorten(Scenario scenario);
// Describes the rig, the actions and the breach in words.
QString storyOf(const Scenario &scenario);

} // namespace rigdeck::explorer
