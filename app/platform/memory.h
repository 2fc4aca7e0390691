#pragma once

#include <cstddef>

namespace rigdeck {

// Returns how much memory a log that is opened now may use: half of what is available, since the same process
// may be running a rig.
std::size_t logBudgetBytes();

} // namespace rigdeck
