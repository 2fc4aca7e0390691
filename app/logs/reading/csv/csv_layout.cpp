#include "app/logs/reading/csv/column_names.h"
#include "devices/model/tr.h"

#include <set>

namespace rigdeck {
namespace {

using StartRows = std::vector<const CsvFirstRows::Row *>;

constexpr std::ptrdiff_t maxHeaderRows = 4;

// Returns the unbroken run of rows with values that holds the most values.
std::span<const CsvFirstRows::Row *const> richestRun(const StartRows &rows)
{
    std::span<const CsvFirstRows::Row *const> best;
    int maxValues = 0;
    for (std::size_t first = 0, end = 0; first < rows.size(); first = end + 1) {
        int values = 0;
        for (end = first; end < rows.size() && rows[end]->values > 0;)
            values += rows[end++]->values;
        if (values >= maxValues && values > 0) {
            maxValues = values;
            best = std::span(rows).subspan(first, end - first);
        }
    }
    return best;
}

// Works out which of a file's first rows are the title, the header and the data. It is a local helper of
// CsvLayout::find().
class LayoutFinder
{
public:
    explicit LayoutFinder(const CsvFirstRows &start) : m_all(start.rows)
    {
        for (const CsvFirstRows::Row &row : start.rows) {
            if (!row.isRemark)
                m_rows.push_back(&row);
        }
        m_run = richestRun(m_rows);
        m_typical = m_run.empty() ? nullptr : m_run[m_run.size() / 2];
        for (const CsvFirstRows::Row *row : m_run)
            m_width = isLikeData(*row) ? std::max(m_width, row->filled) : m_width;
    }

    // Returns the row with the columns' names, or null if the file has none.
    const CsvFirstRows::Row *header() const
    {
        for (const CsvFirstRows::Row *row : m_rows) {
            if (row->cell(1) == "elapsed [s]")
                return row;
        }
        const qint64 dataLine = firstDataLine();
        StartRows above; // the nearest first
        for (const CsvFirstRows::Row *row : m_rows) {
            if (row->line < dataLine && 2 * row->filled >= m_width && row->filled >= std::min(2, m_width))
                above.insert(above.begin(), row);
        }
        if (above.empty())
            return remarkAsHeader(dataLine);
        // Rows of numbers under a full row of words are damaged data, not names.
        auto found = std::ranges::find_if(above, [this](const auto *row) { return isWords(*row); });
        const bool isUnderAnother =
            found != above.end() && found + 1 != above.end() && found[1]->filled >= m_width;
        if (found == above.end() || ((*found)->filled < m_width && !isUnderAnother))
            found = above.begin();
        const CsvFirstRows::Row *names = *found;
        // A header may have further rows for units, groups or the kind of value.
        for (auto upper = found + 1; upper != above.end() && upper - found < maxHeaderRows; ++upper) {
            const bool mayBeNames =
                isWords(**upper) || (isUnitRow(*names) && m_typical && !isLikeData(**upper));
            if (*upper + 1 != upper[-1] || !mayBeNames || (*upper)->filled < m_width)
                break;
            if (worthAsNames(**upper) > worthAsNames(*names))
                names = *upper;
        }
        // A logger that was restarted writes its header again.
        return *std::ranges::find(m_rows, names->cells, &CsvFirstRows::Row::cells);
    }

    // The rows that follow the names and are still not data.
    StartRows furtherHeaderRows(const CsvFirstRows::Row &names) const
    {
        StartRows rows;
        for (const CsvFirstRows::Row *row = &names + 1; row != m_all.data() + m_all.size(); ++row) {
            if (std::ssize(rows) == maxHeaderRows || row->line >= firstDataLine() || !isWords(*row) ||
                (row->isRemark && !names.isRemark) || (!m_typical && !isUnitRow(*row)))
                break;
            rows.push_back(row);
        }
        return rows;
    }

    // Null unless a row above this line could be taken for data.
    const CsvFirstRows::Row *dataAbove(qint64 line) const
    {
        const auto found = std::ranges::find_if(m_rows, [&](const CsvFirstRows::Row *row) {
            return m_typical && row->line < line && row->values > 1 && isLikeData(*row);
        });
        return found == m_rows.end() ? nullptr : *found;
    }

    qint64 firstDataLine() const
    {
        for (std::size_t index = 0; m_typical && index < m_rows.size(); ++index) {
            const CsvFirstRows::Row &row = *m_rows[index];
            const bool goesOn = index + 1 < m_rows.size() && isLikeData(*m_rows[index + 1]);
            const bool isInRun = row.line >= m_run.front()->line;
            if (isLikeData(row) && (isInRun || (goesOn && row.cells.size() >= m_typical->cells.size())))
                return row.line;
        }
        return std::numeric_limits<qint64>::max();
    }

    StartRows rowsFrom(qint64 line) const
    {
        return {std::ranges::lower_bound(m_rows, line, {}, &CsvFirstRows::Row::line), m_rows.end()};
    }

private:
    bool isLikeData(const CsvFirstRows::Row &row) const
    {
        const int key = m_typical->firstValue;
        // Some oscilloscopes write their settings beside the first samples.
        const bool isBesideSettings = row.firstValue >= 0 && row.firstValue < key && m_typical->values > 1 &&
                                      row.cells.size() == m_typical->cells.size() &&
                                      row.values > m_typical->values;
        return (row.firstValue == key || isBesideSettings) &&
               stampInCell(row.cell(key)).has_value() == stampInCell(m_typical->cell(key)).has_value();
    }

    // True if the row has no value where the data rows have their first, and few values elsewhere.
    bool isWords(const CsvFirstRows::Row &row) const
    {
        const bool isBeyondData = m_typical && row.firstValue >= std::ssize(m_typical->cells);
        return row.values == 0 || isBeyondData ||
               (2 * row.values < row.filled && !(m_typical && isLikeData(row)));
    }

    static std::size_t worthAsNames(const CsvFirstRows::Row &row)
    {
        return isUnitRow(row) ? 0 : std::set(row.cells.begin(), row.cells.end()).size();
    }

    // Finds a header that is written as a comment, as in "# time,voltage".
    const CsvFirstRows::Row *remarkAsHeader(qint64 dataLine) const
    {
        const CsvFirstRows::Row *found = nullptr;
        for (const CsvFirstRows::Row &row : m_all) {
            if (row.isRemark && row.line < dataLine && row.filled >= std::max(m_width, 2) &&
                row.values == 0 && !(found && isUnitRow(row)))
                found = &row;
        }
        return found;
    }

    const std::vector<CsvFirstRows::Row> &m_all;
    StartRows m_rows; // without remarks
    std::span<const CsvFirstRows::Row *const> m_run;
    const CsvFirstRows::Row *m_typical = nullptr;
    int m_width = 0;
};

void readHeader(const CsvFirstRows::Row &names, const StartRows &further, CsvLayout &layout)
{
    layout.headerLine = static_cast<int>(names.line);
    layout.headerCells = names.cells;
    layout.firstDataLine = (further.empty() ? &names : further.back())->line + 1;
    const auto units =
        std::ranges::find_if(further, [](const CsvFirstRows::Row *row) { return isUnitRow(*row); });
    layout.columns = columnsNamedIn(names, units == further.end() ? nullptr : *units);
    if (further.size() > (units == further.end() ? 0U : 1U))
        layout.assumptions
            << Tr::tr("The header has several rows. The names are taken from line %1.").arg(names.line);
}

} // namespace

tl::expected<CsvLayout, CsvProblem> CsvLayout::find(const CsvFirstRows &start, std::optional<int> headerLine)
{
    const LayoutFinder finder(start);
    const CsvFirstRows::Row *header = headerLine ? nullptr : finder.header();
    if (headerLine > 0) {
        const auto found = std::ranges::find(start.rows, *headerLine, &CsvFirstRows::Row::line);
        if (found == start.rows.end())
            return tl::unexpected(
                CsvProblem{Tr::tr("Line %1 is empty, or too far down to be the header.").arg(*headerLine),
                           CsvProblem::Option::HeaderLine});
        header = &*found;
    }
    CsvLayout layout;
    layout.isWholeFile = start.isWholeFile;
    layout.firstDataLine = headerLine ? 1 : finder.firstDataLine();
    if (header)
        readHeader(*header, finder.furtherHeaderRows(*header), layout);
    layout.data = finder.rowsFrom(layout.firstDataLine);
    if (const CsvFirstRows::Row *doubtful = finder.dataAbove(header ? header->line : layout.firstDataLine))
        layout.assumptions
            << Tr::tr("Line %1 has numbers, but is taken as part of the title.").arg(doubtful->line);

    const auto isTooWide = [&](const CsvFirstRows::Row *row) {
        return row->cells.size() > layout.columns.size();
    };
    if (header && 2 * std::ranges::count_if(layout.data, isTooWide) > std::ssize(layout.data)) {
        const CsvFirstRows::Row &wide = **std::ranges::find_if(layout.data, isTooWide);
        return tl::unexpected(CsvProblem{
            Tr::tr("Line %1 has %2 cells, but the header on line %3 names %4. Say which line is the "
                   "header, or 0 for none.")
                .arg(wide.line)
                .arg(wide.cells.size())
                .arg(header->line)
                .arg(layout.columns.size()),
            CsvProblem::Option::HeaderLine});
    }
    for (const CsvFirstRows::Row *row : header ? StartRows() : layout.data)
        layout.columns.resize(std::max(layout.columns.size(), row->cells.size()));
    makeNamesUnique(layout.columns);
    return layout;
}

std::vector<std::string_view> CsvLayout::cellsOf(int column) const
{
    std::vector<std::string_view> cells;
    for (const CsvFirstRows::Row *row : data) {
        if (!row->cell(column).empty() && row->values > 0)
            cells.push_back(row->cell(column));
    }
    return cells;
}

} // namespace rigdeck
