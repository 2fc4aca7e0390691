#pragma once

#include "app/logs/reading/csv/csv_first_rows.h"

namespace rigdeck {

// The names and units of a file's columns, and the rows of data under them.
struct CsvLayout
{
    static tl::expected<CsvLayout, CsvProblem> find(const CsvFirstRows &start, const CsvOptions &options);

    // The cells of a column that are not empty.
    std::vector<std::string_view> cellsOf(int column) const;

    bool isWholeFile = false;
    int headerLine = 0;
    std::vector<std::string> headerCells;
    qint64 firstDataLine = 1;
    std::vector<CsvColumn> columns; // with only their names and units, and whether they are left out
    CsvConventions conventions;
    CsvRowList data;
    QStringList assumptions;
};

} // namespace rigdeck
