#pragma once

#include "app/logs/reading/csv/csv_first_rows.h"

// Names and units, as the rows of a header give them.
namespace rigdeck {

// Matches a regular expression, ignoring case and the difference between full-width and normal letters. The
// pattern must be a constant, because its address identifies it.
bool nameMatches(const QString &name, const char *pattern);
// Returns a cell of a header as text, without the mark that makes its row a remark.
QString headingIn(const CsvRow &row, int column);

bool isKnownUnit(const QString &text);
// Returns the unit in a cell of a row of units, or nothing if the cell is a caption such as "Unit".
QString unitIn(const CsvRow &row, int column);
bool isUnitRow(const CsvFirstRows::Row &row);
// True for a header with some of the same names but different columns, under which every value would go to
// the wrong channel.
bool isAnotherHeader(const CsvRow &row, const std::vector<std::string> &header);
// `units` may be null.
std::vector<CsvColumn> columnsNamedIn(const CsvFirstRows::Row &names, const CsvFirstRows::Row *units);
// Makes the columns' names unique, and gives a name to each column that has none.
void makeNamesUnique(std::vector<CsvColumn> &columns);

} // namespace rigdeck
