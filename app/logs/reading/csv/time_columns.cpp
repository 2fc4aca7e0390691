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
    R"(\At\z|time|stamp|elapsed|epoch|\Adate|\A(?:milli|micro)?sec(?:ond)?s?\z|\A(?:ms|millis|micros|minutes|hours|秒)\z|)"
    R"(zeit|時間|時刻|日時|経過)";

// A column of that name, beside a time, holds the part of a second if its numbers fit.
constexpr const char *fractionName = R"(\A(?:date|time|日時|時刻)\z)";
// These are siemens, or abbreviations.
constexpr const char *noFractionName = R"(\A(?-i:[muμn]S|US|NS)\z)";
constexpr const char *fractionInSecondsName = R"(\Afraction(?:al)?(?: sec(?:ond)?s?)?\z)";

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
    const bool mayHaveFraction = hasWholeSeconds(std::max(column, format.timeOfDayColumn));
    if (const std::optional<TimeUnit> unit = mayHaveFraction ? fractionUnitOf(after) : std::nullopt) {
        format.fractionColumn = after;
        format.fractionUnit = *unit;
        format.decimalMark = m_columns[after].decimalMark;
    }
    return format;
}

bool TimeColumns::hasWholeSeconds(int column) const
{
    return holding(column) != Holding::Date &&
           std::ranges::none_of(m_layout.cellsOf(column), [](std::string_view cell) {
               const std::optional<Stamp> stamp = stampInCell(cell);
               return stamp && stamp->timeOfDay.value_or(0s) % 1s != 0s;
           });
}

std::optional<TimeUnit> TimeColumns::fractionUnitOf(int column) const
{
    if (holding(column) != Holding::Number)
        return std::nullopt;
    const CsvColumn &written = m_columns[column];
    // Column names are made unique with a number, and this one often repeats that of the time.
    const QString name = written.name.section(" (", 0, 0);
    const bool isInSeconds = nameMatches(name, fractionInSecondsName);
    const std::optional<TimeUnit> unit =
        isInSeconds ? TimeUnit::Seconds
                    : timeUnitNamed(nameMatches(name, fractionName) ? written.unit : name);
    if (!unit || nameMatches(name, noFractionName) || (*unit >= TimeUnit::Seconds && !isInSeconds))
        return std::nullopt;
    const std::vector<double> numbers = numbersIn(column);
    const auto fitting = std::ranges::count_if(numbers, [&](double number) {
        return Range{0, 1}.contains(number * secondsIn(*unit));
    });
    return 10 * fitting >= 9 * std::ssize(numbers) ? unit : std::nullopt;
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
    const int number = QString(nameOrNumber).remove("column ").toInt();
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
    const bool isPlain = isPlainTimeName(written.name);
    const bool hasTimeUnit = statedTimeUnit(written).has_value();
    const bool isNamed = isTimeLikeName(written.name) ||
                         (column == 0 && (timeUnitNamed(written.unit) || isUnnamedEpochTime(column)));
    if (!isNamed || (!hasTimeUnit && !isPlain && isKnownUnit(written.unit)))
        return std::nullopt;
    const Steps steps = Steps::in(numbersIn(column));
    const bool isOrdered = std::max(steps.rises, steps.falls) > 2 * std::min(steps.rises, steps.falls);
    if (!isOrdered && !isPlain && steps.rises + steps.falls + steps.stays > 0)
        return std::nullopt;
    return (isOrdered && steps.falls == 0 ? 4 : 0) + (isPlain ? 2 : 0) + (hasTimeUnit ? 1 : 0);
}

bool TimeColumns::isUnnamedEpochTime(int column) const
{
    const bool hasName = column < std::ssize(m_layout.headerCells) && !m_layout.headerCells[column].empty();
    const std::vector<double> numbers = hasName ? std::vector<double>() : numbersIn(column);
    return !numbers.empty() && epochUnitOf(numbers.front()) &&
           epochUnitOf(numbers.back()) == epochUnitOf(numbers.front()) && numbers.back() > numbers.front();
}

bool TimeColumns::repeatsItself(const TimeFormat &stamps) const
{
    std::size_t repeats = 0;
    for (std::size_t row = 1; row < m_layout.data.size(); ++row) {
        const auto isSame = [&](int column) {
            return m_layout.data[row]->cell(column) == m_layout.data[row - 1]->cell(column);
        };
        repeats +=
            isSame(stamps.column) && isSame(stamps.timeOfDayColumn) && isSame(stamps.fractionColumn) ? 1 : 0;
    }
    return 4 * repeats > m_layout.data.size();
}

std::optional<TimeUnit> timeUnitNamed(const QString &word)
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

bool isPlainTimeName(const QString &name)
{
    return nameMatches(name, plainTimeName);
}

bool isPlainTimeHeading(const QString &heading)
{
    static const QRegularExpression startOfUnit(R"(\s*[\[(/])");
    return isPlainTimeName(heading.section(startOfUnit, 0, 0));
}

bool isTimeLikeName(const QString &name)
{
    return isPlainTimeName(name) || nameMatches(name, timeLikeName);
}

std::optional<TimeUnit> epochUnitOf(double number)
{
    for (const TimeUnit unit :
         {TimeUnit::Seconds, TimeUnit::Milliseconds, TimeUnit::Microseconds, TimeUnit::Nanoseconds}) {
        if (epochSeconds.contains(number * secondsIn(unit)))
            return unit;
    }
    return std::nullopt;
}

std::optional<TimeUnit> statedTimeUnit(const CsvColumn &column)
{
    static const QRegularExpression lastWord(R"((?:[A-Z]?[a-zµμ]+|[A-Z]+|秒)\z)");
    return timeUnitNamed(column.unit.isEmpty() ? lastWord.match(column.name).captured() : column.unit);
}

} // namespace rigdeck
