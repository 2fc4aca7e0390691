#pragma once

#include "devices/timeseries/result_table.h"

#include <QAbstractTableModel>

namespace rigdeck {

// A table of results as people read it, for a view or a report. It refers to the table, which must outlive it
// or be replaced first.
class ResultModel : public QAbstractTableModel
{
public:
    // Call it again when the table has grown. Null shows nothing.
    void present(const ResultTable *table);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : m_rows; }
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;

    QString textAt(int row, int column) const;

private:
    const ResultTable *m_table = nullptr;
    int m_rows = 0;
    std::vector<std::optional<int>> m_decimals;
};

// "✓ Passed" or "■ FAILED".
QString passMark(bool passed);
// The measurement that a picture shows unless the user chooses: the last that has limits, or else the last.
std::size_t mainColumnOf(const ResultTable &table);

} // namespace rigdeck
