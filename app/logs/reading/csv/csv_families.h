#pragma once

#include "app/logs/reading/csv/csv_first_rows.h"

namespace rigdeck {

// What is known of a file because it bears the marks of one instrument's or program's exports.
struct CsvFamily
{
    const CsvRow *names = nullptr;
    const CsvRow *units = nullptr;
    qint64 firstDataLine = 0;         // 0 if the data follows the header
    std::vector<CsvColumn> columns{}; // only where a row of names and a row of units cannot describe them
    CsvConventions conventions{};
};

// Returns nothing for a file without such marks, whose header has to be judged by its cells.
std::optional<CsvFamily> recogniseFamily(const CsvFirstRows &start);

} // namespace rigdeck
