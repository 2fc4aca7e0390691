#include "app/logs/reading/csv/data_shape.h"

#include "app/logs/reading/csv/column_names.h"
#include "app/logs/reading/csv/time_columns.h"

#include <algorithm>

namespace rigdeck {
namespace {

// What rows of one table have in common, even if some of their cells are empty or hold a fault's name.
struct RowSignature
{
    explicit RowSignature(const CsvRow &row)
        : firstValue(row.firstValue), beginsWithWord(row.kind(0) == CellKind::Word)
    {
        const auto stamp = std::ranges::find(row.kinds, CellKind::Stamp);
        firstStamp = stamp == row.kinds.end() ? -1 : static_cast<int>(stamp - row.kinds.begin());
    }

    bool operator==(const RowSignature &) const = default;

    int firstValue;
    int firstStamp;
    bool beginsWithWord;
};

// A table of settings has numbers too, but mixed with words, and often after a caption.
double worthAsData(const CsvRow &row)
{
    const double share = static_cast<double>(row.values) / row.filled;
    return row.values * share * (row.kind(0) == CellKind::Word ? 0.5 : 1);
}

// True if one of the rows of words just above has a name such as "Time" over one of this row's values.
bool standsUnderTimeName(const CsvRowList &rows, std::size_t index, const RowSignature &signature)
{
    constexpr std::size_t maxHeaderRows = 3;
    const int column = signature.firstStamp >= 0 ? signature.firstStamp : signature.firstValue;
    for (std::size_t up = 1; up <= std::min(index, maxHeaderRows) && rows[index - up]->values == 0; ++up) {
        if (isPlainTimeHeading(headingIn(*rows[index - up], column)))
            return true;
    }
    return false;
}

// Returns the index at which the unbroken run of like rows begins that is worth the most as data.
std::optional<std::size_t> richestRun(const CsvRowList &rows)
{
    std::optional<std::size_t> best;
    double bestWorth = 0;
    for (std::size_t first = 0, end = 0; first < rows.size(); first = end) {
        const RowSignature signature(*rows[first]);
        double worth = 0;
        for (; end < rows.size() && RowSignature(*rows[end]) == signature; ++end)
            worth += worthAsData(*rows[end]);
        // A short log may have a longer table of settings above it, or of statistics below it.
        constexpr double weightUnderTimeName = 20;
        if (worth > 0 && !signature.beginsWithWord && standsUnderTimeName(rows, first, signature))
            worth *= weightUnderTimeName;
        if (worth > 0 && worth >= bestWorth) {
            bestWorth = worth;
            best = first;
        }
    }
    return best;
}

unsigned bitOf(CellKind kind)
{
    return 1U << static_cast<unsigned>(kind);
}

// A logger that was restarted writes its header again, perhaps with its columns in another order.
bool repeatsNamesAbove(const CsvRowList &rows, std::size_t index)
{
    const CsvRow &header = *rows[index];
    return std::ranges::any_of(std::span(rows).first(index), [&](const CsvRow *earlier) {
        return earlier->cells == header.cells ||
               (earlier->width() >= header.width() && isAnotherHeader(*earlier, header.cells));
    });
}

} // namespace

DataShape::DataShape(const CsvRowList &rows)
{
    const std::optional<std::size_t> sure = richestRun(rows);
    if (!sure)
        return;
    m_typical = rows[*sure];
    const RowSignature signature(*m_typical);
    for (const CsvRow *row : std::span(rows).subspan(*sure)) {
        if (RowSignature(*row) == signature)
            learnFrom(*row);
    }
    for (int column = 0; column < width(); ++column) {
        if ((m_kinds[column] & ~bitOf(CellKind::Empty)) != 0)
            m_filledColumns.push_back(column);
    }
    m_firstLine = findFirstLine(rows, *sure);
}

bool DataShape::holds(int column, CellKind kind) const
{
    return column < width() && (m_kinds[column] & bitOf(kind)) != 0;
}

bool DataShape::resembles(const CsvRow &row) const
{
    return m_typical && RowSignature(row) == RowSignature(*m_typical);
}

bool DataShape::isCaptioned(const CsvRow &row) const
{
    return row.kind(0) == CellKind::Word && !holds(0, CellKind::Word);
}

void DataShape::learnFrom(const CsvRow &row)
{
    m_kinds.resize(std::max(m_kinds.size(), row.kinds.size()));
    for (int column = 0; column < row.width(); ++column)
        m_kinds[column] |= bitOf(row.kind(column));
}

// A few words may stand for missing readings, but a row with many is from another table.
bool DataShape::fits(const CsvRow &row) const
{
    int strangers = 0;
    for (int column = 0; column < row.width(); ++column)
        strangers += row.kind(column) == CellKind::Word && !holds(column, CellKind::Word) ? 1 : 0;
    return resembles(row) && strangers < row.values;
}

// Looks upwards from the richest run, past messages and repeated headers, as far as the data's own header.
qint64 DataShape::findFirstLine(const CsvRowList &rows, std::size_t sureIndex) const
{
    std::size_t first = sureIndex;
    for (std::size_t index = sureIndex; index-- > 0;) {
        const CsvRow &row = *rows[index];
        const bool isFullOfWords = row.filled >= std::max<qsizetype>(2, std::ssize(m_filledColumns) - 1) &&
                                   !resembles(row) && 2 * row.values < row.filled;
        if (isFullOfWords && !repeatsNamesAbove(rows, index))
            break;
        const bool isAlone = index + 1 != first && (index == 0 || !fits(*rows[index - 1]));
        if (fits(row) && (!isAlone || row.width() == m_typical->width()))
            first = index;
    }
    return rows[first]->line;
}

} // namespace rigdeck
