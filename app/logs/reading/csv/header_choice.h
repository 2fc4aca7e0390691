#pragma once

#include "app/logs/reading/csv/data_shape.h"

namespace rigdeck {

// The row above the data that best explains the data's columns.
struct HeaderChoice
{
    const CsvRow *names = nullptr; // null if the file has no header
    const CsvRow *rival = nullptr; // a row with other names that explains them about as well
    bool isTied = false;           // nothing speaks for `names` over `rival`
};

HeaderChoice chooseHeader(const CsvFirstRows &start, const DataShape &shape);
// True if the row names a column of the data, other than an empty one, as the time.
bool namesTheTime(const CsvRow &row, const DataShape &shape);

} // namespace rigdeck
