#pragma once

#include "app/logs/reading/csv/data_shape.h"

// Rows above the data that begin with a caption, such as "Unit,V,A" or "Sample Interval,4e-08".
namespace rigdeck {

// Returns the last of the rows whose caption matches the pattern, as nameMatches() has it, or null.
const CsvRow *settingNamed(const CsvRowList &settings, const char *pattern);
// Reads a setting's number with either decimal mark. Settings never have grouped thousands.
std::optional<double> numberInSetting(std::string_view cell);

// True for a setting that gives the units of the columns under it.
bool isUnitSetting(const CsvRow &row, const DataShape &shape);
// Gives each column that has no unit yet the one that the settings state.
void takeStatedUnits(const CsvRowList &settings, const DataShape &shape, std::vector<CsvColumn> &columns);
// Returns nothing unless the settings state one time between rows for all columns, and its unit is sure.
std::optional<RowClock> statedClock(const CsvRowList &settings);
// If a setting that follows `rowsCounted` rows of data states a new start or step, starts the clock anew and
// returns true. The time never goes back.
bool restate(RowClock &clock, qint64 rowsCounted, const CsvRow &setting);

} // namespace rigdeck
