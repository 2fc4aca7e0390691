#pragma once

#include "app/logs/data/dataset.h"

namespace rigdeck {

// Computed channels over a dataset, as one more table. Each has a sample wherever one of its inputs has,
// from the latest values of the others, and is invalid while any is invalid or stale.
tl::expected<Table, Calculator::Problem> computedTable(const Dataset &inputs,
                                                       const std::vector<Computed> &channels);

} // namespace rigdeck
