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
    Note
};

// A register map's cells as text, with all that a person has put around them.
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
    // With the usual columns and no rows.
    static Sheet blank();
    // As UTF-8. The rows get the lines that they have in it.
    QByteArray write();

    // -1 if there is none.
    qsizetype indexOf(Column column) const;
    bool has(Column column) const { return indexOf(column) >= 0; }
    QString cell(const Row &row, Column column) const { return row.cells.value(indexOf(column)).trimmed(); }
    // Those that mean nothing to us.
    QStringList unknownHeadings() const;

    char separator = ',';
    std::vector<Row> preamble{};
    Row header{};
    std::vector<Row> rows{};
    // What indexOf() has made of the header.
    mutable QStringList indexed{};
    mutable std::map<Column, qsizetype> indexes{};
};

// As a new file spells it.
QString headingOf(Column column);
// In lower case, without what separates its words.
QString plainWord(const QString &text);

} // namespace rigdeck::registermap
