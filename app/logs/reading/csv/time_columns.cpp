#include "app/logs/reading/csv/time_columns.h"

#include "app/logs/reading/csv/column_names.h"
#include "app/logs/reading/csv/number_cell.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

constexpr const char *plainTimeName =
    R"(\A(?:(?-i:t)|ts|time ?stamp|x_value|(?:elapsed|test|total|run|rel(?:ative)?)?[ _]?time|elapsed|zeit|temps|tiempo|)"
    R"((?:経過)?時間|時刻|日時)(?:[ _]?(?:in )?(?:[nuμm]?s|[nuμm]?sec|min|h))?\z)";
constexpr const char *timeLikeName =
    R"(\At\z|time|elapsed|epoch|\Adate|\A(?:milli|micro)?sec(?:ond)?s?\z|\A(?:ms|millis|micros|minutes|hours|秒)\z|)"
    R"(zeit|時間|時刻|日時|経過)";

std::optional<TimeUnit> unitNamed(const QString &word)
{
    static const std::array<const char *, 7> patterns = {R"(\A(?:ns|nsec|nanos(?:econds?)?)\.?\z)",
                                                         R"(\A(?:[uμ]s|[uμ]sec|micros(?:econds?)?)\.?\z)",
                                                         R"(\A(?:ms|msec|millis(?:econds?)?|ミリ秒)\.?\z)",
                                                         R"(\A(?:s|secs?|seconds?|秒)\.?\z)",
                                                         R"(\A(?:mins?|minutes?|分)\.?\z)",
                                                         R"(\A(?:h|hrs?|hours?|std)\.?\z)",
                                                         R"(\A(?:d|days?)\z)"};
    for (std::size_t index = 0; index < patterns.size(); ++index) {
        if (nameMatches(word, patterns[index]))
            return static_cast<TimeUnit>(index);
    }
    return std::nullopt;
}

} // namespace

TimeColumns::TimeColumns(const CsvLayout &layout, const std::vector<CsvColumn> &columns)
    : m_layout(layout), m_columns(columns)
{
    std::multimap<int, int, std::greater<>> byMerit;
    for (int column = 0; column < std::ssize(columns); ++column) {
        m_holdings.push_back(holdingOf(column));
        if (const std::optional<int> merit = meritAsTime(column))
            byMerit.emplace(*merit, column);
    }
    for (const auto &[merit, column] : byMerit)
        m_counters.push_back(column);
}

TimeColumns::Holding TimeColumns::holding(int column) const
{
    return column >= 0 && column < std::ssize(m_holdings) ? m_holdings[column] : Holding::Other;
}

TimeFormat TimeColumns::stampsFrom(int column) const
{
    TimeFormat format;
    format.column = column;
    format.kind =
        holding(column) == Holding::TimeOfDay ? TimeFormat::Kind::TimeOfDay : TimeFormat::Kind::Stamp;
    if (holding(column) == Holding::Date)
        format.timeOfDayColumn =
            holding(column + 1) == Holding::TimeOfDay ? column + 1 : firstHolding(Holding::TimeOfDay);
    const int after = std::max(column, format.timeOfDayColumn) + 1;
    if (holding(after) == Holding::HalfOfDay)
        format.halfOfDayColumn = after;
    else if (holding(after) == Holding::Number && unitNamed(m_columns[after].name) == TimeUnit::Milliseconds)
        format.millisecondColumn = after;
    return format;
}

int TimeColumns::likeliest() const
{
    const int dated = firstWithDates();
    const int counter = m_counters.empty() ? -1 : m_counters.front();
    if (dated < 0)
        return counter >= 0 ? counter : firstHolding(Holding::TimeOfDay);
    // A date column that shows only seconds or minutes, or only the start of the test, loses to a finer
    // column of elapsed time.
    const TimeFormat stamps = stampsFrom(dated);
    if (counter < 0 || stamps.uses(counter) || !repeatsItself(stamps))
        return dated;
    const Steps steps = Steps::in(numbersIn(counter));
    return steps.falls == 0 && steps.rises > steps.stays ? counter : dated;
}

int TimeColumns::firstWithDates() const
{
    const int whole = firstHolding(Holding::DateAndTime);
    return whole >= 0 ? whole : firstHolding(Holding::Date);
}

int TimeColumns::named(const QString &nameOrNumber) const
{
    for (int column = 0; column < std::ssize(m_columns); ++column) {
        const CsvColumn &each = m_columns[column];
        if (each.name == nameOrNumber || each.name + " [" + each.unit + ']' == nameOrNumber)
            return column;
    }
    const int number = nameOrNumber.toInt();
    return number >= 1 && number <= std::ssize(m_columns) ? number - 1 : -1;
}

TimeColumns::Holding TimeColumns::holdingOf(int column) const
{
    const std::vector<std::string_view> cells = m_layout.cellsOf(column);
    std::map<Holding, std::size_t> votes;
    for (const std::string_view cell : cells) {
        if (const std::optional<Stamp> stamp = stampInCell(cell))
            ++votes[!stamp->date       ? Holding::TimeOfDay
                    : stamp->timeOfDay ? Holding::DateAndTime
                                       : Holding::Date];
        else if (isAfternoonInCell(cell).has_value())
            ++votes[Holding::HalfOfDay];
    }
    // A spreadsheet leaves the time off at midnight.
    if (votes[Holding::DateAndTime] > 0)
        votes[Holding::DateAndTime] += std::exchange(votes[Holding::Date], 0);
    for (const auto &[kind, count] : votes) {
        if (2 * count > cells.size())
            return kind;
    }
    return m_columns[column].kind == CsvColumn::Kind::Numbers && !cells.empty() ? Holding::Number
                                                                                : Holding::Other;
}

int TimeColumns::firstHolding(Holding wanted) const
{
    const auto found = std::ranges::find(m_holdings, wanted);
    return found == m_holdings.end() ? -1 : static_cast<int>(found - m_holdings.begin());
}

std::vector<double> TimeColumns::numbersIn(int column) const
{
    const CsvColumn &written = m_columns[column];
    std::vector<double> numbers;
    for (std::string_view cell : m_layout.cellsOf(column)) {
        cell.remove_suffix(cell.ends_with(written.suffix) ? written.suffix.size() : 0);
        if (const std::optional<double> number = numberInCell(cell, written.decimalMark))
            numbers.push_back(*number);
    }
    return numbers;
}

// Scores a column as the time, or rejects it. The name is not enough, because "T [°C]", "time remaining" and
// "step time" are all named somewhat like the time.
std::optional<int> TimeColumns::meritAsTime(int column) const
{
    const CsvColumn &written = m_columns[column];
    if (holding(column) != Holding::Number)
        return std::nullopt;
    const bool isPlain = nameMatches(written.name, plainTimeName);
    const bool hasTimeUnit = statedTimeUnit(written).has_value();
    const bool isNamed =
        isPlain || nameMatches(written.name, timeLikeName) || (column == 0 && unitNamed(written.unit));
    if (!isNamed || (!hasTimeUnit && !isPlain && isKnownUnit(written.unit)))
        return std::nullopt;
    const Steps steps = Steps::in(numbersIn(column));
    const bool isOrdered = std::max(steps.rises, steps.falls) > 2 * std::min(steps.rises, steps.falls);
    if (!isOrdered && !isPlain && steps.rises + steps.falls + steps.stays > 0)
        return std::nullopt;
    return (isOrdered && steps.falls == 0 ? 4 : 0) + (isPlain ? 2 : 0) + (hasTimeUnit ? 1 : 0);
}

bool TimeColumns::repeatsItself(const TimeFormat &stamps) const
{
    std::size_t repeats = 0;
    for (std::size_t row = 1; row < m_layout.data.size(); ++row) {
        const auto isSame = [&](int column) {
            return m_layout.data[row]->cell(column) == m_layout.data[row - 1]->cell(column);
        };
        repeats += isSame(stamps.column) && isSame(stamps.timeOfDayColumn) && isSame(stamps.millisecondColumn)
                       ? 1
                       : 0;
    }
    return 4 * repeats > m_layout.data.size();
}

std::optional<TimeUnit> statedTimeUnit(const CsvColumn &column)
{
    static const QRegularExpression lastWord(R"((?:[A-Z]?[a-zµμ]+|[A-Z]+|秒)\z)");
    return unitNamed(column.unit.isEmpty() ? lastWord.match(column.name).captured() : column.unit);
}

bool nameMatches(const QString &name, const char *pattern)
{
    // Compiling is what takes the time, and a file may have thousands of columns.
    thread_local std::map<const char *, QRegularExpression> compiled;
    const auto entry =
        compiled.try_emplace(pattern, QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption);
    return name.normalized(QString::NormalizationForm_KC).contains(entry.first->second);
}

} // namespace rigdeck
