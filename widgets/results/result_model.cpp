#include "widgets/results/result_model.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <cmath>

namespace rigdeck {

void ResultModel::present(const ResultTable *table)
{
    const int rows = table ? static_cast<int>(table->rows.size()) : 0;
    const bool hasGrown = table == m_table && rows > m_rows;
    if (hasGrown)
        beginInsertRows({}, m_rows, rows - 1);
    else
        beginResetModel();
    m_table = table;
    m_rows = rows;
    m_decimals.clear();
    for (std::size_t column = 0; table && column < table->columns.size(); ++column)
        m_decimals.push_back(table->decimalsOf(column));
    if (!hasGrown)
        return endResetModel();
    endInsertRows();
    emit dataChanged(index(0, 0), index(rows - 1, columnCount() - 1));
}

int ResultModel::columnCount(const QModelIndex &parent) const
{
    return m_table && !parent.isValid()
               ? static_cast<int>(m_table->columns.size()) + (m_table->hasVerdict ? 1 : 0)
               : 0;
}

QString ResultModel::textAt(int row, int column) const
{
    const ResultRow &result = m_table->rows[row];
    if (column == std::ssize(result.cells) && result.passed)
        return passMark(*result.passed);
    if (column == std::ssize(result.cells) || !result.cells[column])
        return {};
    return std::isnan(*result.cells[column]) ? Tr::tr("invalid")
                                             : resultText(*result.cells[column], m_decimals[column]);
}

QVariant ResultModel::data(const QModelIndex &index, int role) const
{
    // The oldest rows of a very long run are dropped from the table before present() is called.
    if (!index.isValid() || index.row() >= std::ssize(m_table->rows))
        return {};
    const ResultRow &row = m_table->rows[index.row()];
    const bool isVerdict = index.column() == std::ssize(row.cells);
    switch (role) {
    case Qt::DisplayRole:
        return textAt(index.row(), index.column());
    case Qt::ToolTipRole:
        return isVerdict || !row.cells[index.column()] ? QVariant()
                                                       : plainText(Item(), *row.cells[index.column()], 0);
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::FontRole:
        return isVerdict ? theme::font(1, QFont::DemiBold) : theme::digitFont(1);
    case Qt::BackgroundRole:
        return row.passed == false ? theme::frame().redWash : QVariant();
    default:
        return {};
    }
}

QVariant ResultModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (section == std::ssize(m_table->columns))
        return role == Qt::DisplayRole ? Tr::tr("Verdict") : QVariant();
    const ResultColumn &column = m_table->columns[section];
    if (role == Qt::ToolTipRole && !column.limits.isEmpty())
        return plainToolTip(Tr::tr("Limits: %1").arg(withUnit(column.limits, column.unit)));
    return role == Qt::DisplayRole ? column.heading() : QVariant();
}

QString passMark(bool passed)
{
    return passed ? "✓ " + Tr::tr("Passed") : theme::marked(Severity::Fault, Tr::tr("FAILED"));
}

std::size_t mainColumnOf(const ResultTable &table)
{
    for (std::size_t column = table.columns.size(); column-- > 0;) {
        if (!table.columns[column].limits.isEmpty())
            return column;
    }
    return table.columns.size() - 1;
}

} // namespace rigdeck
