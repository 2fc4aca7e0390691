#include "app/logs/reading/csv/csv_survey.h"

#include "app/logs/reading/csv/number_cell.h"
#include "app/logs/reading/csv/state_dictionary.h"
#include "app/logs/reading/csv/time_finder.h"
#include "devices/model/tr.h"
#include "devices/text/csv_rows.h"

#include <set>

namespace rigdeck {
namespace {

constexpr std::size_t previewRows = 100;
// A column still counts as numbers if it has up to this many different words, such as a logger's own error
// codes, even when they fill more cells than the numbers do.
constexpr std::size_t maxStrayWords = 3;

// Counts the evidence for each decimal mark in the cells of one column, or of the whole file.
class Tally
{
public:
    void add(std::string_view cell)
    {
        const MarkEvidence evidence = markEvidenceOf(cell);
        ++m_counts[static_cast<std::size_t>(evidence)];
        if (evidence >= MarkEvidence::PointOrThousands && m_doubtful.isEmpty())
            m_doubtful = cellText(cell);
        m_hasWholeNumbers = m_hasWholeNumbers || (evidence == MarkEvidence::None && cell.size() <= 3);
    }

    int count(MarkEvidence evidence) const { return m_counts[static_cast<std::size_t>(evidence)]; }
    const QString &doubtful() const { return m_doubtful; }
    // 999 beside 1.234 looks like thousands; a column of 1.234 and 5.678 does not.
    bool mixesSizes() const { return m_hasWholeNumbers && !m_doubtful.isEmpty(); }

    std::optional<char> provenMark() const
    {
        const int points = count(MarkEvidence::Point);
        const int commas = count(MarkEvidence::Comma);
        return points + commas == 0 ? std::nullopt : std::optional(commas > points ? ',' : '.');
    }

private:
    std::array<int, 6> m_counts{};
    QString m_doubtful;
    bool m_hasWholeNumbers = false;
};

// Empty unless most cells are a number and the same unit.
std::string commonSuffix(const std::vector<std::string_view> &cells)
{
    std::map<std::string_view, std::size_t> votes;
    for (const std::string_view cell : cells) {
        const std::string_view unit = unitInCell(cell);
        if (!unit.empty() && 2 * ++votes[unit] > cells.size())
            return std::string(unit);
    }
    return {};
}

std::vector<std::string_view> withoutSuffix(std::vector<std::string_view> cells, const std::string &suffix)
{
    for (std::string_view &cell : cells)
        cell.remove_suffix(cell.ends_with(suffix) ? suffix.size() : 0);
    return cells;
}

CsvColumn::Kind kindOf(const std::vector<std::string_view> &cells)
{
    std::size_t numbers = 0;
    std::size_t stamps = 0;
    std::size_t wordCount = 0;
    std::set<std::string_view> words;
    for (const std::string_view cell : cells) {
        if (markEvidenceOf(cell) != MarkEvidence::NoNumber) {
            ++numbers;
        } else if (stampInCell(cell)) {
            ++stamps;
        } else if (words.contains(cell) || !isInvalidWord(cell)) {
            words.insert(cell);
            ++wordCount;
        }
    }
    if (2 * stamps > cells.size())
        return CsvColumn::Kind::Unused;
    if (numbers >= wordCount || (numbers > 0 && words.size() == 1) ||
        (4 * numbers >= wordCount && words.size() <= maxStrayWords))
        return CsvColumn::Kind::Numbers;
    return std::ranges::all_of(words, [](std::string_view word) { return switchInCell(word).has_value(); })
               ? CsvColumn::Kind::Switch
               : CsvColumn::Kind::Words;
}

// If every number in the file could be read either way, only the separator hints at the decimal mark.
std::optional<char> likelyMark(const Tally &file, const std::vector<Tally> &columns, char separator)
{
    const bool hasCommas = file.count(MarkEvidence::CommaOrThousands) > 0;
    const bool hasPoints = file.count(MarkEvidence::PointOrThousands) > 0;
    if (hasCommas)
        return separator == ';' && !hasPoints ? std::optional(',') : std::nullopt;
    if (separator == ';' && (!hasPoints || std::ranges::any_of(columns, &Tally::mixesSizes)))
        return hasPoints ? std::nullopt : std::optional(',');
    return '.';
}

CsvProblem markQuestion(const Tally &tally)
{
    return {
        Tr::tr("“%1” may have decimals or thousands. Say which is the decimal mark.").arg(tally.doubtful()),
        CsvProblem::Option::DecimalMark};
}

// A column's own cells count for more than the rest of the file.
std::optional<CsvProblem> settleColumn(CsvColumn &column, const Tally &tally, const CsvOptions &options,
                                       CsvFormat &format)
{
    const std::optional<char> known = options.decimalMark ? options.decimalMark : tally.provenMark();
    column.decimalMark = known.value_or(format.decimalMark);
    column.isMarkSettled = known || !tally.doubtful().isEmpty();
    const MarkEvidence grouped =
        column.decimalMark == '.' ? MarkEvidence::CommaOrThousands : MarkEvidence::PointOrThousands;
    if (known || tally.count(grouped) == 0 || column.kind != CsvColumn::Kind::Numbers)
        return std::nullopt;
    if (format.separator == ';' && grouped == MarkEvidence::CommaOrThousands)
        return markQuestion(tally);
    format.assumptions << ambiguousNumberNote(tally.doubtful().toStdString(), column);
    return std::nullopt;
}

void takeDecimals(CsvColumn &column, std::string_view cell)
{
    if (numberInCell(cell, column.decimalMark))
        column.decimals = std::max(column.decimals, decimalsInCell(cell, column.decimalMark));
}

std::optional<CsvProblem> findColumns(const CsvLayout &layout, const CsvOptions &options, CsvFormat &format)
{
    Tally file;
    std::vector<Tally> tallies(format.columns.size());
    std::vector<std::vector<std::string_view>> cells;
    for (std::size_t index = 0; index < tallies.size(); ++index) {
        CsvColumn &column = format.columns[index];
        const std::vector<std::string_view> written = layout.cellsOf(static_cast<int>(index));
        column.suffix = commonSuffix(written);
        column.unit = column.unit.isEmpty() ? cellText(column.suffix) : column.unit;
        column.kind = kindOf(cells.emplace_back(withoutSuffix(written, column.suffix)));
        for (const std::string_view cell : cells.back()) {
            tallies[index].add(cell);
            file.add(cell);
        }
    }
    std::optional<char> mark = options.decimalMark ? options.decimalMark : file.provenMark();
    if (!mark && !(mark = likelyMark(file, tallies, format.separator))) {
        return markQuestion(file);
    }
    format.decimalMark = *mark;
    format.isMarkProven = options.decimalMark || file.provenMark();
    for (std::size_t index = 0; index < tallies.size(); ++index) {
        if (std::optional<CsvProblem> problem =
                settleColumn(format.columns[index], tallies[index], options, format))
            return problem;
        for (const std::string_view cell : cells[index])
            takeDecimals(format.columns[index], cell);
    }
    return std::nullopt;
}

std::optional<CsvProblem> findFormat(const CsvFirstRows &start, const CsvOptions &options, CsvFormat &format)
{
    const auto isBinary = [](const CsvFirstRows::Row &row) {
        return row.cell(0).find('\0') != std::string::npos;
    };
    if (!start.rows.empty() && (isBinary(start.rows[0]) || start.rows[0].cell(0).starts_with("PK\x03\x04")))
        return CsvProblem{Tr::tr("This is not a text file. Save a workbook as CSV first.")};
    const auto layout = CsvLayout::find(start, options);
    if (!layout)
        return layout.error();
    format.headerLine = layout->headerLine;
    format.headerCells = layout->headerCells;
    format.firstDataLine = layout->firstDataLine;
    format.columns = layout->columns;
    format.conventions = layout->conventions;
    format.assumptions += layout->assumptions;
    format.isRigdeckLog = format.columns.size() > 1 && format.columns[0].name == "time" &&
                          format.columns[1].name == "elapsed" && format.columns[1].unit == "s";
    const auto hasValues = [](const CsvFirstRows::Row *row) { return row->values > 0; };
    if (!format.isRigdeckLog && std::ranges::none_of(layout->data, hasValues)) {
        return CsvProblem{
            Tr::tr("There are no rows of numbers. Commas, semicolons or tabs must separate the cells."),
            CsvProblem::Option::Separator};
    }
    if (std::optional<CsvProblem> problem = findColumns(*layout, options, format))
        return problem;
    if (std::optional<CsvProblem> problem = findTime(*layout, options, format))
        return problem;
    for (int index = 0; index < std::ssize(format.columns); ++index) {
        CsvColumn &column = format.columns[index];
        if (column.kind == CsvColumn::Kind::Unused && !format.time.uses(index))
            format.assumptions
                << Tr::tr("“%1” holds further dates or times, and is left out.").arg(column.name);
        if (format.time.uses(index) || column.isLeftOut)
            column.kind = CsvColumn::Kind::Unused;
    }
    return std::nullopt;
}

CsvSurvey::Row previewOf(const CsvFirstRows::Row &row, const CsvSurvey &survey)
{
    CsvSurvey::Row shown{row.line, {}, {}};
    const std::vector<std::string_view> cells(row.cells.begin(), row.cells.end());
    for (const std::string_view cell : cells)
        shown.cells << cellText(cell);
    const TimeFormat &time = survey.format.time;
    if (survey.problem || row.line < survey.format.firstDataLine || row.isRemark)
        return shown;
    const auto before = std::ranges::count_if(
        survey.preview, [](const CsvSurvey::Row &each) { return each.time.has_value(); });
    shown.time = time.kind == TimeFormat::Kind::Counted ? time.timeOfIndex(before) : time.timeIn(cells);
    return shown;
}

} // namespace

CsvSurvey surveyCsv(const QString &path, qint64 size, const CsvOptions &options)
{
    CsvSurvey survey;
    const auto start = CsvFirstRows::read(path, size, options);
    if (!start) {
        survey.problem = {start.error()};
        return survey;
    }
    survey.format.encoding = start->encoding;
    survey.format.separator = start->separator;
    if (start->isEncodingGuessed)
        survey.format.assumptions << Tr::tr("The text is taken as %1.").arg(start->encoding);
    survey.problem = findFormat(*start, options, survey.format);
    if (survey.problem)
        survey.problem->text.prepend(path + ": ");
    for (std::size_t index = 0; index < std::min(previewRows, start->rows.size()); ++index)
        survey.preview.push_back(previewOf(start->rows[index], survey));
    return survey;
}

} // namespace rigdeck
