#pragma once

#include "app/logs/reading/csv/csv_table.h"
#include "app/logs/reading/csv/state_dictionary.h"
#include "app/logs/reading/csv/time_blocks.h"
#include "devices/text/csv_rows.h"

namespace rigdeck {

// The state that carries over from one part of a table to the next. The table's RowSource owns it.
struct TableState
{
    TableState(const CsvTable &table, ReadReport &readReport);

    ReadReport &report;
    bool isStrict;
    QStringList addedColumns;
    std::vector<Channel> channels;
    std::vector<StateDictionary> words;
    Time latest = Time::min();
};

// Reads the rows of one CSV file whose format is known. Most of the time that it takes to open a log is spent
// here. The table's RowSource owns it, on the thread that reads.
class PartReader
{
public:
    PartReader(const QString &path, std::unique_ptr<TextFile> file, CsvFormat format, TableState &state);

    // Fills `rows`, which must be empty, with the next ones. False at the end.
    bool next(Rows &rows);

private:
    // What to do with one column.
    struct Step
    {
        enum class Kind : std::uint8_t { Pass, Time, Number, Switch, Word };

        Kind kind = Kind::Pass;
        char decimalMark = '.';
        bool isStrict = false;
        std::size_t channel = 0;
    };

    // What the rows that were passed over since the last row of data have held.
    enum class Gap : std::uint8_t { Plain, HasHeader, HasOtherNames };

    Step stepFor(int column);
    bool readSome(Rows &rows, std::size_t maximum);
    bool readAllReversed(Rows &rows);
    void joinBlocks(Rows &rows);
    void markInvalidCodes(Rows &rows) const;
    std::optional<Time> readRow(std::string_view text, double *cells);
    bool endsSoundly(CellCursor &cursor, std::size_t cellsRead);
    std::optional<double> numberIn(std::string_view cell, std::size_t column);

    void passOver(std::string_view text);
    Duration wrapsUpTo(Time time);
    bool readCell(std::string_view cell, std::size_t column, double &value);
    void takeUnknownCells(double *cells);
    std::optional<Time> timeOfRow(const std::optional<double> &plainTime);
    void keepInOrder(Rows &rows);
    void skip(qint64 line);
    QString placeOf(qint64 line) const { return m_name + ':' + QString::number(line); }

    QString m_name;
    CsvFormat m_format;
    TableState &m_state;
    CsvRows m_rows;
    std::vector<Step> m_steps;
    std::vector<std::string_view> m_timeCells;                            // by column
    std::vector<qint64> m_lines;                                          // of the rows being handed over
    std::vector<std::pair<std::size_t, std::string_view>> m_unknownCells; // of this row, with their columns
    qint64 m_position = 0;
    qint64 m_rowsCounted = 0;
    Time m_previous;
    Duration m_daysPassed{};
    TimeBlocks m_blocks;
    Gap m_gap = Gap::Plain;
    bool m_hasJustWrapped = false;
    bool m_hasEnded = false;
};

} // namespace rigdeck
