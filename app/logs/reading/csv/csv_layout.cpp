#include "app/logs/reading/csv/csv_layout.h"

#include "app/logs/reading/csv/column_names.h"
#include "app/logs/reading/csv/csv_families.h"
#include "app/logs/reading/csv/header_choice.h"
#include "app/logs/reading/csv/settings_rows.h"
#include "app/logs/reading/csv/time_columns.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr std::size_t maxFurtherHeaderRows = 4;
constexpr qint64 beyondLastLine = std::numeric_limits<qint64>::max();

// Returns the rows from line `first` up to but not including line `end`, without remarks.
CsvRowList rowsBetween(const CsvFirstRows &start, qint64 first, qint64 end)
{
    CsvRowList rows;
    for (const CsvRow &row : start.rows) {
        if (!row.isRemark && row.line >= first && row.line < end)
            rows.push_back(&row);
    }
    return rows;
}

CsvProblem headerQuestion(const QString &text)
{
    return {text, CsvProblem::Option::HeaderLine};
}

// Builds the layout around a header that is known. It is a local helper of CsvLayout::find().
class LayoutBuilder
{
public:
    LayoutBuilder(const CsvFirstRows &start, CsvFamily header, const DataShape &shape)
        : m_start(start), m_header(std::move(header)), m_shape(shape)
    {
    }

    tl::expected<CsvLayout, CsvProblem> build()
    {
        m_layout.isWholeFile = m_start.isWholeFile;
        m_layout.conventions = m_header.conventions;
        m_layout.columns = m_header.columns;
        m_layout.firstDataLine = m_header.firstDataLine;
        if (m_header.names)
            readHeader(*m_header.names);
        m_layout.data = rowsBetween(m_start, m_layout.firstDataLine, beyondLastLine);
        const auto isOtherHeader = [this](const CsvRow *row) {
            return isAnotherHeader(*row, m_layout.headerCells);
        };
        m_layout.data.erase(std::ranges::find_if(m_layout.data, isOtherHeader), m_layout.data.end());
        // Rows such as "Mean,1.5" at the end would make a short column of times look like one of words.
        while (m_shape.holdsValues(0) && !m_layout.data.empty() && m_shape.isCaptioned(*m_layout.data.back()))
            m_layout.data.pop_back();
        noteDataInTitle();
        if (std::optional<CsvProblem> problem = checkWidth())
            return tl::unexpected(*problem);
        for (const CsvRow *row : m_header.names ? CsvRowList() : m_layout.data)
            m_layout.columns.resize(std::max(m_layout.columns.size(), row->cells.size()));
        readSettings();
        makeNamesUnique(m_layout.columns);
        return m_layout;
    }

private:
    void readHeader(const CsvRow &names)
    {
        m_layout.headerLine = static_cast<int>(names.line);
        m_layout.headerCells = names.cells;
        const CsvRow *units = m_layout.firstDataLine == 0 ? passHeader(names) : nullptr;
        if (m_layout.columns.empty())
            m_layout.columns = columnsNamedIn(names, m_header.units ? m_header.units : units);
    }

    // Finds where the data begins under the names. Returns the row of units between them, or null.
    const CsvRow *passHeader(const CsvRow &names)
    {
        const CsvRowList further = furtherHeaderRows(names);
        m_layout.firstDataLine = (further.empty() ? &names : further.back())->line + 1;
        const bool hasSettings = passSettingsUnder(names);
        const auto found = std::ranges::find_if(further, [](const CsvRow *row) { return isUnitRow(*row); });
        const CsvRow *units = found == further.end() ? nullptr : *found;
        if (!hasSettings && further.size() > (units ? 1U : 0U))
            m_layout.assumptions
                << Tr::tr("The header has several rows. The names are taken from line %1.").arg(names.line);
        return units && isUnitSetting(*units, m_shape) ? nullptr : units;
    }

    // True if the row has few values, or has them only where the data has nothing.
    bool isWords(const CsvRow &row) const
    {
        return row.values == 0 || (!m_shape.isEmpty() && row.firstValue >= m_shape.width()) ||
               (2 * row.values < row.filled && !m_shape.resembles(row));
    }

    // The rows that follow the names and are still not data.
    CsvRowList furtherHeaderRows(const CsvRow &names) const
    {
        CsvRowList rows;
        for (const CsvRow *row = &names + 1; row != m_start.rows.data() + m_start.rows.size(); ++row) {
            if (rows.size() == maxFurtherHeaderRows || row->line >= m_shape.firstLine() || !isWords(*row) ||
                (row->isRemark && !names.isRemark) || (m_shape.isEmpty() && !isUnitRow(*row)))
                break;
            rows.push_back(row);
        }
        return rows;
    }

    // Moves the start of the data past a block of settings such as "Gain,1,1". One such row alone may be
    // damaged data, and so may labelled rows under a header that names the time.
    bool passSettingsUnder(const CsvRow &names)
    {
        const CsvRowList between = rowsBetween(m_start, names.line + 1, m_shape.firstLine());
        const bool mayBeLabels =
            namesTheTime(names, m_shape) && !(m_shape.holdsValues(0) && isTimeLikeName(headingIn(names, 0)));
        if (m_shape.isEmpty() || between.size() < 2 || between.back()->line < m_layout.firstDataLine ||
            mayBeLabels || !std::ranges::all_of(between, [this](const CsvRow *row) {
                return m_shape.isCaptioned(*row) || isWords(*row);
            }))
            return false;
        m_layout.firstDataLine = m_shape.firstLine();
        m_layout.assumptions << Tr::tr("Lines %1 to %2 are taken as settings.")
                                    .arg(between.front()->line)
                                    .arg(between.back()->line);
        return true;
    }

    void noteDataInTitle()
    {
        CsvRowList title =
            rowsBetween(m_start, 1, m_header.names ? m_header.names->line : m_layout.firstDataLine);
        std::erase_if(title, [this](const CsvRow *row) {
            return row->values < 2 || 2 * row->values <= row->filled || !m_shape.resembles(*row);
        });
        if (title.size() == 1)
            m_layout.assumptions
                << Tr::tr("Line %1 has numbers, but is taken as part of the title.").arg(title[0]->line);
        else if (title.size() > 1)
            m_layout.assumptions << Tr::tr("Lines %1 to %2 hold another table, which is not read.")
                                        .arg(title.front()->line)
                                        .arg(title.back()->line);
    }

    std::optional<CsvProblem> checkWidth() const
    {
        const auto isTooWide = [this](const CsvRow *row) {
            return row->cells.size() > m_layout.columns.size();
        };
        if (!m_header.names ||
            2 * std::ranges::count_if(m_layout.data, isTooWide) <= std::ssize(m_layout.data))
            return std::nullopt;
        const CsvRow &wide = **std::ranges::find_if(m_layout.data, isTooWide);
        return headerQuestion(
            Tr::tr("Line %1 has %2 cells, but the header on line %3 names %4. Say which line is the "
                   "header, or 0 for none.")
                .arg(wide.line)
                .arg(wide.cells.size())
                .arg(m_header.names->line)
                .arg(m_layout.columns.size()));
    }

    void readSettings()
    {
        CsvRowList settings;
        for (const CsvRow &row : m_start.rows) {
            if (row.line < m_layout.firstDataLine && &row != m_header.names)
                settings.push_back(&row);
        }
        takeStatedUnits(settings, m_shape, m_layout.columns);
        CsvConventions &conventions = m_layout.conventions;
        if (!conventions.clock)
            conventions.clock = statedClock(settings);
        // If only its caption tells a row of settings from a row of data, the captions' column is no channel.
        const auto looksLikeData = [this](const CsvRow *row) {
            return m_shape.isCaptioned(*row) && row->values > 0;
        };
        if (!m_shape.isEmpty() && m_shape.filledColumns().front() > 0 &&
            std::ranges::any_of(settings, looksLikeData) &&
            !(m_header.names && namesTheTime(*m_header.names, m_shape)))
            conventions.hasEmptyFirstCell = true;
        if (!conventions.hasEmptyFirstCell || m_layout.columns.empty())
            return;
        m_layout.columns[0].isLeftOut = true;
        std::erase_if(m_layout.data, [](const CsvRow *row) { return row->kind(0) != CellKind::Empty; });
    }

    const CsvFirstRows &m_start;
    CsvFamily m_header;
    const DataShape &m_shape;
    CsvLayout m_layout;
};

tl::expected<CsvLayout, CsvProblem> layoutUnder(const CsvFirstRows &start, const CsvFamily &header)
{
    const qint64 firstLine = std::max(header.firstDataLine, header.names ? header.names->line + 1 : 1);
    return LayoutBuilder(start, header, DataShape(rowsBetween(start, firstLine, beyondLastLine))).build();
}

tl::expected<CsvLayout, CsvProblem> layoutWithHeaderAt(const CsvFirstRows &start, int line)
{
    if (line == 0)
        return layoutUnder(start, {nullptr, nullptr, 1});
    const auto found = std::ranges::find(start.rows, line, &CsvRow::line);
    if (found == start.rows.end())
        return tl::unexpected(
            headerQuestion(Tr::tr("Line %1 is empty, or too far down to be the header.").arg(line)));
    return layoutUnder(start, {&*found});
}

tl::expected<CsvLayout, CsvProblem> likeliestLayout(const CsvFirstRows &start)
{
    const DataShape shape(rowsBetween(start, 1, beyondLastLine));
    const HeaderChoice choice = chooseHeader(start, shape);
    if (choice.isTied) {
        const auto [upper, lower] = std::minmax(choice.names->line, choice.rival->line);
        return tl::unexpected(headerQuestion(
            Tr::tr("Line %1 and line %2 could both name the columns. Say which line is the header.")
                .arg(upper)
                .arg(lower)));
    }
    if (!choice.names)
        return LayoutBuilder(start, {nullptr, nullptr, shape.firstLine()}, shape).build();
    // A logger that was restarted writes its header again.
    auto layout = layoutUnder(start, {&*std::ranges::find(start.rows, choice.names->cells, &CsvRow::cells)});
    if (layout && choice.rival)
        layout->assumptions
            << Tr::tr("The names are taken from line %1, though line %2 could also be the header.")
                   .arg(layout->headerLine)
                   .arg(choice.rival->line);
    return layout;
}

} // namespace

tl::expected<CsvLayout, CsvProblem> CsvLayout::find(const CsvFirstRows &start, const CsvOptions &options)
{
    const std::optional<CsvFamily> family = recogniseFamily(start);
    const int familyLine = family && family->names ? static_cast<int>(family->names->line) : 0;
    // Whoever chooses the time in a file without a header knows its columns by their numbers.
    const bool usesNumbers = familyLine == 0 && (!options.timeColumn.isEmpty() || options.rowInterval);
    if (family && !usesNumbers && options.headerLine.value_or(familyLine) == familyLine)
        return layoutUnder(start, *family);
    if (options.headerLine || family)
        return layoutWithHeaderAt(start, options.headerLine.value_or(0));
    return likeliestLayout(start);
}

std::vector<std::string_view> CsvLayout::cellsOf(int column) const
{
    std::vector<std::string_view> cells;
    if (column >= 0 && column < std::ssize(columns) && columns[column].isLeftOut)
        return cells;
    for (const CsvRow *row : data) {
        if (!row->cell(column).empty() && row->values > 0)
            cells.push_back(row->cell(column));
    }
    return cells;
}

} // namespace rigdeck
