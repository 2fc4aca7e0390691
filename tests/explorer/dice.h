#pragma once

#include "devices/model/scheduler.h"

#include <random>

namespace rigdeck::explorer {

// Seeded choices. They avoid the standard distributions, whose results differ between libraries.
class Dice
{
public:
    explicit Dice(quint64 seed) : m_engine(seed) {}

    int below(qsizetype count) { return static_cast<int>(m_engine() % count); }
    bool percent(int chance) { return below(100) < chance; }
    Duration upTo(Duration longest) { return 1us * below(longest / 1us); }

    template <typename List>
    auto among(const List &list)
    {
        return list[below(std::ssize(list))];
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace rigdeck::explorer
