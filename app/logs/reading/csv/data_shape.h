#pragma once

#include "app/logs/reading/csv/csv_first_rows.h"

namespace rigdeck {

// What the rows of data in a file look like, and where they begin. It must not outlive the rows.
class DataShape
{
public:
    // `rows` must not include remarks.
    explicit DataShape(const CsvRowList &rows);

    bool isEmpty() const { return !m_typical; }
    // The first line that is surely data. If there is no data, it lies beyond every line.
    qint64 firstLine() const { return m_firstLine; }
    int width() const { return static_cast<int>(m_kinds.size()); }
    // The columns in which the data has anything.
    const std::vector<int> &filledColumns() const { return m_filledColumns; }
    bool holds(int column, CellKind kind) const;
    bool holdsValues(int column) const
    {
        return holds(column, CellKind::Number) || holds(column, CellKind::Stamp);
    }

    // True if the row has its first value, and its date or time, where the data has them.
    bool resembles(const CsvRow &row) const;
    // True for a row such as "Gain,1,1", which begins with a word where no row of data has one.
    bool isCaptioned(const CsvRow &row) const;

private:
    void learnFrom(const CsvRow &row);
    bool fits(const CsvRow &row) const;
    qint64 findFirstLine(const CsvRowList &rows, std::size_t sureIndex) const;

    const CsvRow *m_typical = nullptr;
    std::vector<unsigned> m_kinds; // for each column, a bit for each CellKind that it holds
    std::vector<int> m_filledColumns;
    qint64 m_firstLine = std::numeric_limits<qint64>::max();
};

} // namespace rigdeck
