#include "app/logs/csv/csv_rows.h"
#include "app/logs/csv/csv_start.h"
#include "app/logs/csv_text.h"
#include "devices/model/tr.h"

#include <QRegularExpression>

#include <set>

namespace rigdeck {
namespace {

using StartRows = std::vector<const CsvStart::Row *>;

bool isKnownUnit(const QString &text)
{
    static const QRegularExpression unit(
        R"(\A(?:[pnuμmcdhkMG]?(?:V|A|W|Wh|Ah|VA|var|Hz|Ω|[Oo]hms?|s|sec|g|m|N|N[·.]?m|Pa|bar|J|F|H|S|[lL]|K|T))"
        R"((?: ?(?:DC|AC|dc|ac|rms|pp))?(?:/\w{1,3}|[23])?|(?:°|deg ?)?[CF]?|deg|rad(?:/s)?|% ?(?:RH|rh)?|)"
        R"(rpm|RPM|min[-−]1|[1r]/min|min|h|d|dB\w?|psi|ppm|-|(?:milli|micro)?seconds|minutes|hours|秒|分|ミリ秒)\z)");
    return unit.match(text.normalized(QString::NormalizationForm_KC)).hasMatch();
}

// "Voltage [V]", "Voltage (V)" or "Voltage/V". Round brackets also hold things that are no unit.
CsvColumn columnNamed(const QString &heading)
{
    static const QRegularExpression bracketed(
        R"(\A(.*?)\s*(?:[\[［【](.*)[\]］】]|[(（]([^()]*)[)）]|/\s*(\S+))\z)");
    const QRegularExpressionMatch match = bracketed.match(heading);
    const QString rounded = match.captured(3) + match.captured(4);
    CsvColumn column;
    column.name = heading;
    if (match.hasMatch() && (match.capturedStart(2) >= 0 || isKnownUnit(rounded))) {
        column.name = match.captured(1);
        column.unit = (match.captured(2) + rounded).trimmed();
    }
    return column;
}

QString headingIn(const CsvStart::Row &row, int column)
{
    static const QRegularExpression remarkMark(R"(\A(?:#+|//)\s*)");
    QString text = textOfCsvField(cellText(row.cell(column))).simplified();
    return row.isRemark && column == 0 ? text.remove(remarkMark) : text;
}

QString unitIn(const CsvStart::Row &row, int column)
{
    const QString text = headingIn(row, column);
    const bool isBracketed = text.size() > 1 && QString("[(（［").contains(text[0]);
    const QString unit = isBracketed ? text.mid(1).chopped(1).trimmed() : text;
    return unit == "-" ? QString() : unit;
}

bool isUnitRow(const CsvStart::Row &row)
{
    int units = 0;
    for (int column = 0; column < std::ssize(row.cells); ++column) {
        const QString text = headingIn(row, column);
        const bool isBracketed = text.startsWith('[') || text.startsWith('(');
        units += !text.isEmpty() && (isBracketed || isKnownUnit(text)) ? 1 : 0;
    }
    return units > 0 && 2 * units >= row.filled && row.values == 0;
}

// The stretch of rows with values that holds the most of them.
std::span<const CsvStart::Row *const> richestRun(const StartRows &rows)
{
    std::span<const CsvStart::Row *const> best;
    int mostValues = 0;
    for (std::size_t first = 0, end = 0; first < rows.size(); first = end + 1) {
        int values = 0;
        for (end = first; end < rows.size() && rows[end]->values > 0;)
            values += rows[end++]->values;
        if (values >= mostValues && values > 0) {
            mostValues = values;
            best = std::span(rows).subspan(first, end - first);
        }
    }
    return best;
}

class LayoutFinder
{
public:
    explicit LayoutFinder(const CsvStart &start) : m_all(start.rows)
    {
        for (const CsvStart::Row &row : start.rows) {
            if (!row.isRemark)
                m_rows.push_back(&row);
        }
        m_run = richestRun(m_rows);
        m_typical = m_run.empty() ? nullptr : m_run[m_run.size() / 2];
        for (const CsvStart::Row *row : m_run)
            m_width = isLikeData(*row) ? std::max(m_width, row->filled) : m_width;
    }

    // Null if the file has none.
    const CsvStart::Row *header() const
    {
        for (const CsvStart::Row *row : m_rows) {
            if (row->cell(1) == "elapsed [s]")
                return row;
        }
        const qint64 dataLine = firstDataLine();
        StartRows above; // the nearest first
        for (const CsvStart::Row *row : m_rows) {
            if (row->line < dataLine && 2 * row->filled >= m_width && row->filled >= std::min(2, m_width))
                above.insert(above.begin(), row);
        }
        if (above.empty())
            return remarkAsHeader(dataLine);
        // Rows of numbers under a full row of words are damaged data, not names.
        auto found =
            std::ranges::find_if(above, [](const auto *row) { return 2 * row->values < row->filled; });
        if (found == above.end() || (*found)->filled < m_width)
            found = above.begin();
        const bool hasNamesAbove = found + 1 != above.end() && found[1]->values == 0 &&
                                   found[1]->filled >= (*found)->filled - 1 && !isUnitRow(*found[1]);
        const CsvStart::Row *names = isUnitRow(**found) && hasNamesAbove ? found[1] : *found;
        // A logger that was restarted writes its header again.
        return *std::ranges::find(m_rows, names->cells, &CsvStart::Row::cells);
    }

    // Null unless a row above this line could be taken for data.
    const CsvStart::Row *dataAbove(qint64 line) const
    {
        const auto found = std::ranges::find_if(m_rows, [&](const CsvStart::Row *row) {
            return m_typical && row->line < line && row->values > 1 && isLikeData(*row);
        });
        return found == m_rows.end() ? nullptr : *found;
    }

    qint64 firstDataLine() const
    {
        for (std::size_t index = 0; m_typical && index < m_rows.size(); ++index) {
            const CsvStart::Row &row = *m_rows[index];
            const bool goesOn = index + 1 < m_rows.size() && isLikeData(*m_rows[index + 1]);
            const bool isInRun = row.line >= m_run.front()->line;
            if (isLikeData(row) && (isInRun || (goesOn && row.cells.size() >= m_typical->cells.size())))
                return row.line;
        }
        return std::numeric_limits<qint64>::max();
    }

    StartRows rowsFrom(qint64 line) const
    {
        return {std::ranges::lower_bound(m_rows, line, {}, &CsvStart::Row::line), m_rows.end()};
    }

private:
    bool isLikeData(const CsvStart::Row &row) const
    {
        const int key = m_typical->firstValue;
        return row.firstValue == key &&
               stampInCell(row.cell(key)).has_value() == stampInCell(m_typical->cell(key)).has_value();
    }

    // As in "# time,voltage".
    const CsvStart::Row *remarkAsHeader(qint64 dataLine) const
    {
        const CsvStart::Row *found = nullptr;
        for (const CsvStart::Row &row : m_all) {
            if (row.isRemark && row.line < dataLine && row.filled >= std::max(m_width, 2) &&
                row.values == 0 && !(found && isUnitRow(row)))
                found = &row;
        }
        return found;
    }

    const std::vector<CsvStart::Row> &m_all;
    StartRows m_rows; // without remarks
    std::span<const CsvStart::Row *const> m_run;
    const CsvStart::Row *m_typical = nullptr;
    int m_width = 0;
};

void readHeader(const CsvStart &start, const CsvStart::Row &header, CsvLayout &layout)
{
    layout.headerLine = static_cast<int>(header.line);
    layout.firstDataLine = header.line + 1;
    for (int column = 0; column < std::ssize(header.cells); ++column)
        layout.columns.push_back(columnNamed(headingIn(header, column)));
    const CsvStart::Row *next = &header == &start.rows.back() ? nullptr : &header + 1;
    if (!next || !isUnitRow(*next))
        return;
    layout.firstDataLine = next->line + 1;
    for (int column = 0; column < std::ssize(layout.columns); ++column) {
        if (const QString unit = unitIn(*next, column);
            !unit.isEmpty() && layout.columns[column].unit.isEmpty())
            layout.columns[column].unit = unit;
    }
}

void makeNamesUnique(std::vector<CsvColumn> &columns)
{
    std::set<QString> taken;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        // Scripts choose columns by these, so they are never translated.
        const QString plain = columns[index].name.isEmpty()
                                  ? QString("column %1").arg(index + 1)
                                  : columns[index].name.replace('{', '(').replace('}', ')');
        QString name = plain;
        for (int number = 2; !taken.insert(name).second; ++number)
            name = plain + QString(" (%1)").arg(number);
        columns[index].name = name;
    }
}

} // namespace

tl::expected<CsvLayout, CsvProblem> CsvLayout::find(const CsvStart &start, std::optional<int> headerLine)
{
    const LayoutFinder finder(start);
    const CsvStart::Row *header = headerLine ? nullptr : finder.header();
    if (headerLine > 0) {
        const auto found = std::ranges::find(start.rows, *headerLine, &CsvStart::Row::line);
        if (found == start.rows.end())
            return tl::unexpected(
                CsvProblem{Tr::tr("Line %1 is empty, or too far down to be the header.").arg(*headerLine),
                           CsvProblem::Option::HeaderLine});
        header = &*found;
    }
    CsvLayout layout;
    layout.firstDataLine = finder.firstDataLine();
    if (header)
        readHeader(start, *header, layout);
    layout.data = finder.rowsFrom(layout.firstDataLine);
    if (const CsvStart::Row *doubtful = finder.dataAbove(header ? header->line : layout.firstDataLine))
        layout.assumptions
            << Tr::tr("Line %1 has numbers, but is taken as part of the title.").arg(doubtful->line);

    const auto isTooWide = [&](const CsvStart::Row *row) {
        return row->cells.size() > layout.columns.size();
    };
    if (header && 2 * std::ranges::count_if(layout.data, isTooWide) > std::ssize(layout.data)) {
        const CsvStart::Row &wide = **std::ranges::find_if(layout.data, isTooWide);
        return tl::unexpected(CsvProblem{
            Tr::tr("Line %1 has %2 cells, but the header on line %3 names %4. Say which line is the "
                   "header, or 0 for none.")
                .arg(wide.line)
                .arg(wide.cells.size())
                .arg(header->line)
                .arg(layout.columns.size()),
            CsvProblem::Option::HeaderLine});
    }
    for (const CsvStart::Row *row : header ? StartRows() : layout.data)
        layout.columns.resize(std::max(layout.columns.size(), row->cells.size()));
    makeNamesUnique(layout.columns);
    return layout;
}

std::vector<std::string_view> CsvLayout::cellsOf(int column) const
{
    std::vector<std::string_view> cells;
    for (const CsvStart::Row *row : data) {
        if (!row->cell(column).empty() && row->values > 0)
            cells.push_back(row->cell(column));
    }
    return cells;
}

} // namespace rigdeck
