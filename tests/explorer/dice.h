#pragma once

#include "devices/model/scheduler.h"

#include <random>

namespace rigdeck::explorer {

// The seeded source of a scenario's random choices; to "draw" something is to choose it with these dice. It
// avoids the standard distributions, whose results differ between libraries.
class Dice
{
public:
    explicit Dice(quint64 seed) : m_engine(seed) {}

    int below(qsizetype count) { return static_cast<int>(m_engine() % count); }
    bool percent(int chance) { return below(100) < chance; }
    Duration upTo(Duration max) { return 1us * below(max / 1us); }

    template <typename List>
    auto among(const List &list)
    {
        return list[below(std::ssize(list))];
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace rigdeck::explorer
