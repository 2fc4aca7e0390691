#pragma once

#include "devices/model/side_files.h"

#include <QStringList>

#include <vector>

namespace rigdeck::registermap {

enum class Column {
    Name,
    Table,
    Address,
    WireAddress,
    Number,
    Type,
    Bit,
    Length,
    WordOrder,
    Scale,
    Offset,
    Unit,
    Access,
    Range,
    Min,
    Max,
    Choices,
    StopValue,
    Label,
    Group,
    Note,
    Invalid
};

// The cells of a register map's CSV file as text. Remarks, unknown columns and the lines above the header are
// kept, so that the file can be edited and written back.
struct Sheet
{
    struct Row
    {
        qint64 line = 0;
        QStringList cells;

        bool isRemark() const;
    };

    // Finds the encoding, the separator and the header.
    static tl::expected<Sheet, LineProblem> read(const QByteArray &bytes);
    // Returns a sheet with the usual columns and no rows.
    static Sheet blank();
    // Returns the file in UTF-8, and updates each row's `line` to its place in that file.
    QByteArray write();

    // Returns -1 if the sheet has no such column.
    qsizetype indexOf(Column column) const;
    bool has(Column column) const { return indexOf(column) >= 0; }
    QString cell(const Row &row, Column column) const { return row.cells.value(indexOf(column)).trimmed(); }
    // The headings that name no Column.
    QStringList unknownHeadings() const;

    char separator = ',';
    std::vector<Row> preamble{};
    Row header{};
    std::vector<Row> rows{};
    // The cache of indexOf(): the header that it last saw, and the position of each column in it.
    mutable QStringList indexed{};
    mutable std::map<Column, qsizetype> indexes{};
};

// The column's heading as it is written in a new file.
QString headingOf(Column column);
// Normalises text for comparison: lower case, with the separators between words removed.
QString normalisedWord(const QString &text);

} // namespace rigdeck::registermap
