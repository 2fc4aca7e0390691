#pragma once

#include "tests/explorer/world.h"

namespace rigdeck::explorer {

// One thing that a person, a script or bad luck does.
struct Action
{
    Duration at{};
    QString text;
    std::function<void()> act;
};

// Returns them in the order of their times. Nothing is drawn later, so leaving one out changes no other.
std::vector<Action> drawActions(World &world, Dice &dice);

} // namespace rigdeck::explorer
