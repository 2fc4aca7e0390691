#pragma once

#include "app/logs/reading/csv/csv_layout.h"

namespace rigdeck {

// Fills in the format's time and timeline. Its columns must be known already.
std::optional<CsvProblem> findTime(const CsvLayout &layout, const CsvOptions &options, CsvFormat &format);

} // namespace rigdeck
