#include "app/logs/reading/csv/csv_first_rows.h"

#include "app/logs/reading/csv/number_cell.h"
#include "devices/model/tr.h"
#include "devices/text/csv_rows.h"

namespace rigdeck {
namespace {

constexpr std::size_t maxStartRows = 1000;
constexpr std::size_t maxStartCells = 60'000;
constexpr std::size_t maxStartBytes = 8'000'000;
constexpr std::size_t maxColumns = 4096;
// This many rows are enough to get past a long preamble.
constexpr std::size_t rowsForSeparator = 250;

// Fewer rows are read from Rigdeck's own files, because their format leaves little doubt and a long log has
// many parts to look at.
constexpr std::size_t rowsOfOurOwn = 40;
constexpr double certainScore = 2;

CellKind kindOfCell(std::string_view cell)
{
    if (cell.empty())
        return CellKind::Empty;
    if (markEvidenceOf(cell) != MarkEvidence::NoNumber)
        return CellKind::Number;
    if (stampInCell(cell))
        return CellKind::Stamp;
    return unitInCell(cell).empty() ? CellKind::Word : CellKind::Number;
}

tl::expected<CsvFirstRows, QString> readStartWith(const QString &path, qint64 size, const QString &encoding,
                                                  char separator, std::size_t maxRows)
{
    auto file = TextFile::open(path, encoding, size);
    if (!file)
        return tl::unexpected(file.error());
    CsvFirstRows start{(*file)->encoding(), (*file)->isEncodingGuessed(), separator, {}};
    CsvRows rows(std::move(*file), separator);
    std::size_t cells = 0;
    std::size_t bytes = 0;
    for (std::optional<std::string_view> text;
         start.rows.size() < maxRows && cells < maxStartCells && (text = rows.next());) {
        if ((bytes += text->size()) > maxStartBytes)
            return tl::unexpected(
                Tr::tr("%1:%2: The rows are far too long for a table. Is it the right file?")
                    .arg(path, QString::number(rows.line())));
        CsvFirstRows::Row row = splitRow(*text, separator, rows.line());
        if (row.cells.size() > maxColumns)
            return tl::unexpected(Tr::tr("%1:%2: There are more than %3 columns. Split the file.")
                                      .arg(path, QString::number(row.line), QString::number(maxColumns)));
        cells += row.cells.size();
        if (row.cell(1) == "elapsed [s]")
            maxRows = std::min(maxRows, start.rows.size() + rowsOfOurOwn);
        if (row.filled > 0)
            start.rows.push_back(std::move(row));
    }
    start.isWholeFile = !rows.next();
    if (!rows.file().error().isEmpty())
        return tl::unexpected(rows.file().error());
    return start;
}

// The share of cells that read as values, counting only rows that this separator cuts.
double separatorScore(const CsvFirstRows &start)
{
    double values = 0;
    double cells = 1;
    bool cutsAny = false;
    for (const CsvFirstRows::Row &row : start.rows) {
        if (row.cell(1) == "elapsed [s]" || (row.line == 1 && row.cells == std::vector<std::string>{"sep="}))
            return certainScore;
        if (row.isRemark)
            continue;
        cutsAny = cutsAny || row.cells.size() > 1;
        values += row.cells.size() > 1 ? row.values : 0;
        cells += row.filled;
    }
    return cutsAny ? values / cells : -1;
}

// False if tabs only pad the cells, as some programs put one before a date to protect it from a spreadsheet.
bool hasTabsInsideCells(const CsvFirstRows &start)
{
    return std::ranges::any_of(start.rows, [](const CsvRow &row) {
        return std::ranges::any_of(row.cells, [](const std::string &cell) {
            return cell.find('\t', cell.find_first_not_of('\t')) != std::string::npos;
        });
    });
}

} // namespace

CsvRow splitRow(std::string_view text, char separator, qint64 line)
{
    CsvRow row{line, {}, isBlankOrRemark(text, separator)};
    for (CellCursor cursor(text, separator); !cursor.atEnd() && row.cells.size() <= maxColumns;) {
        const CellKind kind = row.kinds.emplace_back(kindOfCell(row.cells.emplace_back(cursor.take())));
        row.filled += kind == CellKind::Empty ? 0 : 1;
        if ((kind == CellKind::Number || kind == CellKind::Stamp) && row.values++ == 0)
            row.firstValue = row.width() - 1;
    }
    while (!row.cells.empty() && row.cells.back().empty())
        row.cells.pop_back();
    row.kinds.resize(row.cells.size());
    return row;
}

CellKind CsvFirstRows::Row::kind(int column) const
{
    return column >= 0 && column < width() ? kinds[column] : CellKind::Empty;
}

std::string_view CsvFirstRows::Row::cell(int column) const
{
    return column >= 0 && column < std::ssize(cells) ? std::string_view(cells[column]) : std::string_view();
}

tl::expected<CsvFirstRows, QString> CsvFirstRows::read(const QString &path, qint64 size,
                                                       const CsvOptions &options)
{
    if (options.separator)
        return readStartWith(path, size, options.encoding, *options.separator, maxStartRows);
    char best = ',';
    double bestScore = -1;
    bool mayBeTabs = true;
    for (const char separator : {',', ';', '\t'}) {
        if (separator == '\t' && !mayBeTabs)
            break;
        const auto start = readStartWith(path, size, options.encoding, separator, rowsForSeparator);
        if (!start)
            return start;
        // A comma may be a decimal mark, and the others cannot, so they need only about half its score.
        const double score = separatorScore(*start);
        if (score >= 0 && score >= (best == ',' ? bestScore / 2 : bestScore)) {
            best = separator;
            bestScore = score;
            mayBeTabs = hasTabsInsideCells(*start);
        }
        if (score == certainScore)
            break;
    }
    return readStartWith(path, size, options.encoding, best, maxStartRows);
}

} // namespace rigdeck
