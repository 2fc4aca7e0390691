#pragma once

#include "app/logs/data/dataset.h"
#include "app/logs/reading/csv/csv_format.h"

namespace rigdeck {

// A table that is one CSV file, or several that follow each other.
struct CsvTable
{
    struct Part
    {
        QString path;
        qint64 size = 0; // in bytes, when the file was found
    };

    std::vector<Part> parts;
    CsvOptions options;
    std::vector<Channel> channels; // each takes the column that has its item's name
    // True if Rigdeck wrote the table. A row with a cell that Rigdeck would not have written is then damaged.
    bool isStrict = false;
    QStringList addedColumns{}; // columns that another program added, which may hold anything

    // Opens no file until it is read.
    Table table() const;
};

// Describes a column that Rigdeck did not write as an Item.
Item itemOf(const CsvColumn &column);
// The error message for a table in a log that has lost its time columns.
QString missingTimeColumnsError(const QString &path);

} // namespace rigdeck
