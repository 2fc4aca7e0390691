#pragma once

#include <cstddef>

namespace rigdeck {

// What one open log may take: two fifths of this computer's memory, so that two can be laid over each other.
std::size_t logBudgetBytes();

} // namespace rigdeck
