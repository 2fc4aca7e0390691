#pragma once

#include "tests/explorer/judge.h"

#include <set>

namespace rigdeck::explorer {

// A seed, and the positions of those of its actions that are left out.
struct Scenario
{
    quint64 seed = 0;
    std::set<int> leftOut{};
};

struct Outing
{
    std::optional<Breach> breach;
    RareCounts rareCounts;
    Duration simulated{};
    int actionCount = 0;
};

// With `isTracing` it prints the actions and Rigdeck's events as they happen.
Outing play(const Scenario &scenario, bool isTracing = false);
// Leaves out every action without which the same kind of breach still happens.
Scenario shorten(Scenario scenario);
// The rig, the actions and the breach, in words.
QString storyOf(const Scenario &scenario);

} // namespace rigdeck::explorer
