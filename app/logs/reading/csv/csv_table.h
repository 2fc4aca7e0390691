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
        qint64 size = 0; // when it was found
    };

    std::vector<Part> parts;
    CsvOptions options;
    std::vector<Channel> channels; // each takes the column that has its item's name
    // Rigdeck wrote it, so a row with a cell that it would not have written is damaged.
    bool isStrict = false;
    QStringList addedColumns{}; // by somebody else, so that anything may stand in them

    // Opens no file until it is read.
    Table table() const;
};

// A foreign column as an item.
Item itemOf(const CsvColumn &column);
// The refusal for a table in a log that has lost its time columns.
QString notOurHeader(const QString &path);

} // namespace rigdeck
