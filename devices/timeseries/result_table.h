#pragma once

#include "devices/model/item.h"

namespace rigdeck {

// One column of a run's results: a loop's variable, or a measurement.
struct ResultColumn
{
    QString name;
    QString unit{};
    bool isLoop = false;
    bool isUnitImplied =
        false;        // it comes from the setting that the loop sweeps, and is not in the file's header
    QString limits{}; // as limitsText() gives them, or several such; empty if there are none
    std::optional<double> lowest{}; // these two are set only for limits that are the same in every row
    std::optional<double> highest{};
    std::vector<double> plannedValues{}; // of a loop, where they are known and few

    // "input [W]"
    QString heading() const;
    QString headingInFile() const { return isUnitImplied ? name : heading(); }
};

// What one "measure" step has found. A cell of another step's column is empty, and an invalid one is NaN.
struct ResultRow
{
    Time time;
    std::vector<std::optional<double>> cells;
    std::optional<bool> passed{}; // nothing if the step has no limits
};

// One table of a run's results, as a value.
struct ResultTable
{
    QString name;
    std::vector<ResultColumn> columns{}; // the loops from the outermost, then the measurements
    bool hasVerdict = false;
    std::vector<ResultRow> rows{};

    std::size_t loopCount() const;
    // The number of decimals that shows a column's values to about four digits, or nothing if they are so
    // small that they need an exponent.
    std::optional<int> decimalsOf(std::size_t column) const;
};

// "0 … 1500", "≥ 70" or "≤ 5". An end that is not limited is given as an empty text.
QString limitsText(const QString &lowest, const QString &highest);
// "passed" or "failed", as files have it.
QString verdictWord(bool passed);
// Formats a value with what ResultTable::decimalsOf() gave.
QString resultText(double value, std::optional<int> decimals);

} // namespace rigdeck
