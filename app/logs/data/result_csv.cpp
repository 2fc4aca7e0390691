#include "app/logs/data/result_csv.h"

#include "app/logs/csv_text.h"
#include "devices/model/value_text.h"

namespace rigdeck {

QByteArray resultHeader(const ResultTable &table)
{
    QByteArrayList fields;
    for (const ResultColumn &column : table.columns)
        fields << csvField(column.headingInFile());
    if (table.hasVerdict)
        fields << "verdict";
    return fields.join(',');
}

QByteArray resultCells(const ResultTable &table, const ResultRow &row)
{
    QByteArrayList fields;
    for (const std::optional<double> &cell : row.cells)
        fields << (cell ? plainText(Item(), *cell, 0).toUtf8() : QByteArray());
    if (table.hasVerdict)
        fields << (row.passed ? verdictWord(*row.passed).toUtf8() : QByteArray());
    return fields.join(',');
}

QString resultsText(const ResultTable &table)
{
    QByteArray text = resultHeader(table) + '\n';
    for (const ResultRow &row : table.rows)
        text += resultCells(table, row) + '\n';
    return QString::fromUtf8(text);
}

} // namespace rigdeck
