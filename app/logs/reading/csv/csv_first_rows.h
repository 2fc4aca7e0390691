#pragma once

#include "app/logs/reading/csv/csv_format.h"

#include <tl/expected.hpp>

namespace rigdeck {

enum class CellKind : std::uint8_t { Empty, Number, Stamp, Word };

// The first rows of a CSV file, from which its format is worked out. Blank rows are left out.
struct CsvFirstRows
{
    struct Row
    {
        qint64 line = 0;
        std::vector<std::string> cells; // without the empty ones at the end
        bool isRemark = false;
        std::vector<CellKind> kinds{}; // one for each cell
        int filled = 0;                // cells that are not empty
        int values = 0;                // cells with a number, a date or a time
        int firstValue = -1;           // the column of the first of these

        std::string_view cell(int column) const;
        CellKind kind(int column) const;
        int width() const { return static_cast<int>(cells.size()); }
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

using CsvRow = CsvFirstRows::Row;
// Some of a CsvFirstRows' rows, in the order of the file. The CsvFirstRows must outlive the list.
using CsvRowList = std::vector<const CsvRow *>;

CsvRow splitRow(std::string_view text, char separator, qint64 line);

} // namespace rigdeck
