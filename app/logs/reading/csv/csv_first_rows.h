#pragma once

#include "app/logs/reading/csv/csv_format.h"

#include <tl/expected.hpp>

namespace rigdeck {

// The first rows of a CSV file, from which its format is worked out. Blank rows are left out.
struct CsvFirstRows
{
    struct Row
    {
        qint64 line = 0;
        std::vector<std::string> cells; // without the empty ones at the end
        bool isRemark = false;
        int filled = 0;      // cells that are not empty
        int values = 0;      // cells with a number, a date or a time
        int firstValue = -1; // the column of the first of these

        std::string_view cell(int column) const;
    };

    // Tries each separator, unless the options give one.
    static tl::expected<CsvFirstRows, QString> read(const QString &path, qint64 size,
                                                    const CsvOptions &options);

    QString encoding;
    bool isEncodingGuessed = false;
    char separator = ',';
    std::vector<Row> rows;
    bool isWholeFile = false;
};

// The names and units of a file's columns, and the rows of data under them.
struct CsvLayout
{
    static tl::expected<CsvLayout, CsvProblem> find(const CsvFirstRows &start, std::optional<int> headerLine);

    // The cells of a column that are not empty.
    std::vector<std::string_view> cellsOf(int column) const;

    bool isWholeFile = false;
    int headerLine = 0;
    std::vector<std::string> headerCells;
    qint64 firstDataLine = 1;
    std::vector<CsvColumn> columns; // with only their names and units
    std::vector<const CsvFirstRows::Row *> data;
    QStringList assumptions;
};

} // namespace rigdeck
