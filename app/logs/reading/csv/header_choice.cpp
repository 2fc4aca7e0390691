#include "app/logs/reading/csv/header_choice.h"

#include "app/logs/reading/csv/column_names.h"
#include "app/logs/reading/csv/number_cell.h"
#include "app/logs/reading/csv/settings_rows.h"
#include "app/logs/reading/csv/time_columns.h"

#include <map>
#include <set>

namespace rigdeck {
namespace {

// A row that gives each column of the data a name of its own scores 1. The following are added to that.
constexpr double forNamingTheTime = 0.25;
constexpr double forCaptionOfNames = 0.3;
constexpr double forStandingOnTheData = 0.1;
constexpr double forBeingRemark = -0.15;
constexpr double forNamingNoColumns = -0.3; // times the share of the row's cells that have no data under them

constexpr double leastScore = 0.25;
constexpr double scoreOfSoundNames = 0.6;
constexpr double tieMargin = 0.01;
constexpr double rivalMargin = 0.12;

// How much one cell is worth as a column's name, from 0 to 1. Channels are often just numbered.
double worthAsName(const CsvRow &row, int column)
{
    const std::string_view cell = row.cell(column);
    switch (row.kind(column)) {
    case CellKind::Word:
        return 1;
    case CellKind::Number:
        return markEvidenceOf(cell) == MarkEvidence::None || unitInCell(cell).starts_with('(') ? 0.7 : 0.3;
    case CellKind::Empty:
        return column == 0 ? 0.7 : 0; // A column of times or row numbers is often left without a name.
    case CellKind::Stamp:
        break;
    }
    return 0;
}

// Scores the rows above the data as its header. It is a local helper of chooseHeader().
class HeaderScorer
{
public:
    HeaderScorer(const CsvFirstRows &start, const DataShape &shape) : m_shape(shape)
    {
        for (const CsvRow &row : start.rows) {
            if (row.line < shape.firstLine())
                m_above.push_back(&row);
        }
    }

    const CsvRowList &rowsAbove() const { return m_above; }

    // Returns nothing for a row that cannot be the header.
    std::optional<double> score(std::size_t index) const
    {
        const CsvRow &row = *m_above[index];
        if (!coversData(row) || isUnitSetting(row, m_shape) || isUnitsOfRowAbove(index))
            return std::nullopt;
        double score =
            shareExplained(row) + forNamingNoColumns * (row.filled - columnsCovered(row)) / row.filled;
        if (namesTheTime(row, m_shape))
            score += forNamingTheTime;
        else if (m_shape.isCaptioned(row) && nameMatches(headingIn(row, 0), namesCaption))
            score += forCaptionOfNames;
        score += standsOnData(index) ? forStandingOnTheData : 0;
        score += row.isRemark ? forBeingRemark : 0;
        return score >= leastScore ? std::optional(score) : std::nullopt;
    }

private:
    static constexpr const char *namesCaption =
        R"(\A(?:(?:trace|signal|channel|ch) ?(?:name)?|name|tag|label|波形名|チャ(?:ン)?ネル名?)s?:?\z)";

    int columnsCovered(const CsvRow &row) const
    {
        return static_cast<int>(std::ranges::count_if(
            m_shape.filledColumns(), [&](int column) { return row.kind(column) != CellKind::Empty; }));
    }

    // A remark is as likely to be a sentence with commas in it, so it has to fit exactly.
    bool coversData(const CsvRow &row) const
    {
        const auto columns = std::ssize(m_shape.filledColumns());
        if (row.isRemark)
            return row.width() > 1 && row.values == 0 && columnsCovered(row) == columns;
        return 2 * qsizetype{columnsCovered(row)} >= columns && row.width() >= std::min(2, m_shape.width());
    }

    double shareExplained(const CsvRow &row) const
    {
        constexpr double worthOfRepeatedName = 0.2;
        std::set<std::string_view> names;
        double sum = 0;
        for (const int column : m_shape.filledColumns())
            sum +=
                worthAsName(row, column) * (names.insert(row.cell(column)).second ? 1 : worthOfRepeatedName);
        return sum / static_cast<double>(m_shape.filledColumns().size());
    }

    // Columns may well be named "t", "V" and "A", so such a row is one of units only under a row of names.
    bool isUnitsOfRowAbove(std::size_t index) const
    {
        if (index == 0 || !isUnitRow(*m_above[index]))
            return false;
        const CsvRow &upper = *m_above[index - 1];
        return (!upper.isRemark || m_above[index]->isRemark) &&
               columnsCovered(upper) + 1 >= columnsCovered(*m_above[index]) &&
               upper.width() >= m_above[index]->width() && shareExplained(upper) >= scoreOfSoundNames;
    }

    // In a block of settings, the last row is no likelier to hold the names than any other.
    bool standsOnData(std::size_t index) const
    {
        for (std::size_t below = index + 1; below < m_above.size(); ++below) {
            if (!m_above[below]->isRemark && !isUnitsOfRowAbove(below))
                return false;
        }
        const auto isSetting = [this, index](std::size_t distance) {
            const CsvRow *row = index >= distance ? m_above[index - distance] : nullptr;
            return row && m_shape.isCaptioned(*row) && row->width() == m_shape.width();
        };
        const bool endsBlock = isSetting(0) && isSetting(1) && isSetting(2) && isSetting(3);
        return !endsBlock || namesTheTime(*m_above[index], m_shape);
    }

    const DataShape &m_shape;
    CsvRowList m_above;
};

} // namespace

HeaderChoice chooseHeader(const CsvFirstRows &start, const DataShape &shape)
{
    if (shape.isEmpty())
        return {};
    const HeaderScorer scorer(start, shape);
    // Of rows with the same score, the one nearest to the data comes first.
    std::multimap<double, const CsvRow *, std::greater<>> byScore;
    for (std::size_t index = scorer.rowsAbove().size(); index-- > 0;) {
        if (const std::optional<double> score = scorer.score(index))
            byScore.emplace(*score, scorer.rowsAbove()[index]);
    }
    if (byScore.empty())
        return {};
    const auto [bestScore, best] = *byScore.begin();
    const auto rival = std::ranges::find_if(
        byScore, [names = best](const auto &entry) { return entry.second->cells != names->cells; });
    if (rival == byScore.end() || rival->first < bestScore - rivalMargin)
        return {best};
    return {best, rival->second, rival->first > bestScore - tieMargin};
}

bool namesTheTime(const CsvRow &row, const DataShape &shape)
{

    // A row such as "Time,14:27:05" is a setting.
    if (std::ranges::count(row.kinds, CellKind::Stamp) > 0)
        return false;
    return std::ranges::any_of(shape.filledColumns(), [&](int column) {
        if (row.kind(column) != CellKind::Word || !shape.holdsValues(column))
            return false;
        const QString name = headingIn(row, column);
        return isPlainTimeHeading(name) || (shape.holds(column, CellKind::Stamp) && isTimeLikeName(name));
    });
}

} // namespace rigdeck
