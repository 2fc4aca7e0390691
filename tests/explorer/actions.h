#pragma once

#include "tests/explorer/world.h"

namespace rigdeck::explorer {

// One timed step of a scenario, such as a user's request, a script's command or a fault.
struct Action
{
    Duration at{};
    QString text;
    std::function<void()> act;
};

// Draws a scenario's actions at random, and returns them sorted by time. All their random choices are made
// here, so leaving one action out does not change the others.
std::vector<Action> drawActions(World &world, Dice &dice);

} // namespace rigdeck::explorer
