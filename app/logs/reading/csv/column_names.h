#pragma once

#include "app/logs/reading/csv/csv_first_rows.h"

// Names and units, as the rows of a header give them.
namespace rigdeck {

bool isKnownUnit(const QString &text);
bool isUnitRow(const CsvFirstRows::Row &row);
// `units` may be null.
std::vector<CsvColumn> columnsNamedIn(const CsvFirstRows::Row &names, const CsvFirstRows::Row *units);
// Makes the columns' names unique, and gives a name to each column that has none.
void makeNamesUnique(std::vector<CsvColumn> &columns);

} // namespace rigdeck
