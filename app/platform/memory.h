#pragma once

#include <cstddef>

namespace rigdeck {

// What a log that is opened now may take: half of the memory that is available, since the same process may be
// running a rig.
std::size_t logBudgetBytes();

} // namespace rigdeck
