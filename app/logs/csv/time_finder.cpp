#include "app/logs/csv/time_finder.h"

#include "app/logs/csv/csv_rows.h"
#include "app/logs/csv/number_cell.h"
#include "devices/model/tr.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

// Numbers that come to a date from 1990 to 2100 are taken to count from 1970.
constexpr Range epochSeconds{6.3e8, 4.1e9};
constexpr Range spreadsheetDays{32'874, 73'000};

enum class Holding { Other, DateAndTime, Date, TimeOfDay, Number };

bool nameMatches(const QString &name, const char *pattern)
{
    return name.normalized(QString::NormalizationForm_KC)
        .contains(QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption));
}

bool isNamedAsTime(const QString &name)
{
    return nameMatches(
        name, R"(\At(?:[_ ]\w{1,3})?\z|\Ats\z|time|elapsed|epoch|\Adate|\A(?:milli|micro)?sec(?:ond)?s?\z|)"
              R"(\A(?:ms|millis|micros|minutes|hours)\z|zeit|temps\z|tiempo|時間|時刻|日時|経過|秒)");
}

std::optional<TimeUnit> unitNamed(const QString &word)
{
    static const std::array<const char *, 7> patterns = {R"(\A(?:ns|nsec|nanos(?:econds?)?)\z)",
                                                         R"(\A(?:[uμ]s|[uμ]sec|micros(?:econds?)?)\z)",
                                                         R"(\A(?:ms|msec|millis(?:econds?)?|ミリ秒)\z)",
                                                         R"(\A(?:s|secs?|seconds?|秒)\z)",
                                                         R"(\A(?:mins?|minutes?|分)\z)",
                                                         R"(\A(?:h|hrs?|hours?)\z)",
                                                         R"(\A(?:d|days?)\z)"};
    for (std::size_t index = 0; index < patterns.size(); ++index) {
        if (nameMatches(word, patterns[index]))
            return static_cast<TimeUnit>(index);
    }
    return std::nullopt;
}

// "Time [ms]", "time_ms", "Time in ms", "TimeMs".
std::optional<TimeUnit> statedUnit(const CsvColumn &column)
{
    static const QRegularExpression lastWord(R"((?:[A-Z]?[a-zµμ]+|[A-Z]+)(?=\)?\z))");
    return unitNamed(column.unit.isEmpty() ? lastWord.match(column.name).captured() : column.unit);
}

class TimeFinder
{
public:
    TimeFinder(const CsvLayout &layout, const CsvOptions &options, CsvFormat &format)
        : m_layout(layout), m_options(options), m_format(format), m_time(format.time)
    {
        for (int column = 0; column < std::ssize(format.columns); ++column)
            m_holdings.push_back(holdingOf(column));
    }

    std::optional<CsvProblem> run()
    {
        if (m_options.rowInterval) {
            m_time.rowInterval = *m_options.rowInterval;
            return std::nullopt;
        }
        m_time.column = m_options.timeColumn.isEmpty() ? likeliestColumn() : chosenColumn();
        if (m_time.column < 0)
            return noColumn();
        const bool isNumber = holding(m_time.column) == Holding::Number || m_layout.data.empty();
        if (std::optional<CsvProblem> problem = isNumber ? readAsNumbers() : readAsStamps())
            return problem;
        if (timesWith(m_time).empty() && !m_layout.data.empty()) {
            return CsvProblem{
                Tr::tr("No row has a time that can be read in “%1”.").arg(nameOf(m_time.column)),
                isNumber ? CsvProblem::Option::TimeUnit : CsvProblem::Option::TimeColumn};
        }
        m_time.newestFirst = runsBackwards();
        return std::nullopt;
    }

private:
    const QString &nameOf(int column) const { return m_format.columns[column].name; }
    Holding holding(int column) const
    {
        return column >= 0 && column < std::ssize(m_holdings) ? m_holdings[column] : Holding::Other;
    }

    Holding holdingOf(int column) const
    {
        const std::vector<std::string_view> cells = m_layout.cellsOf(column);
        std::map<Holding, std::size_t> votes;
        for (const std::string_view cell : cells) {
            const std::optional<Stamp> stamp = stampInCell(cell);
            if (stamp)
                ++votes[!stamp->date       ? Holding::TimeOfDay
                        : stamp->timeOfDay ? Holding::DateAndTime
                                           : Holding::Date];
        }
        // A spreadsheet leaves the time off at midnight.
        if (votes[Holding::DateAndTime] > 0)
            votes[Holding::DateAndTime] += std::exchange(votes[Holding::Date], 0);
        for (const auto &[kind, count] : votes) {
            if (2 * count > cells.size())
                return kind;
        }
        return m_format.columns[column].kind == CsvColumn::Kind::Numbers && !cells.empty() ? Holding::Number
                                                                                           : Holding::Other;
    }

    int firstColumn(const std::function<bool(int)> &fits) const
    {
        for (int column = 0; column < std::ssize(m_holdings); ++column) {
            if (fits(column))
                return column;
        }
        return -1;
    }

    int firstHolding(Holding wanted) const
    {
        return firstColumn([&](int column) { return holding(column) == wanted; });
    }

    // A setting such as "dwell time" is named like a time, but does not keep going one way.
    bool isOrdered(int column) const
    {
        const CsvColumn &trial = m_format.columns[column];
        std::vector<double> numbers;
        for (std::string_view cell : m_layout.cellsOf(column)) {
            cell.remove_suffix(cell.ends_with(trial.suffix) ? trial.suffix.size() : 0);
            if (const std::optional<double> number = numberInCell(cell, trial.decimalMark))
                numbers.push_back(*number);
        }
        const auto [rises, falls] = stepsIn(numbers);
        return numbers.size() < 2 || std::max(rises, falls) > 2 * std::min(rises, falls) ||
               (column == 0 && rises + falls > 0);
    }

    template <typename T>
    static std::pair<int, int> stepsIn(const std::vector<T> &values)
    {
        std::pair<int, int> steps;
        for (std::size_t index = 1; index < values.size(); ++index) {
            steps.first += values[index] > values[index - 1] ? 1 : 0;
            steps.second += values[index] < values[index - 1] ? 1 : 0;
        }
        return steps;
    }

    int likeliestColumn() const
    {
        if (m_format.isOurs)
            return 1;
        const auto isTimeNumber = [this](int column) {
            const CsvColumn &each = m_format.columns[column];
            const bool isNamed = isNamedAsTime(each.name) || (column == 0 && unitNamed(each.unit));
            return holding(column) == Holding::Number && isNamed &&
                   (each.unit.isEmpty() || unitNamed(each.unit) || each.name.size() > 3) && isOrdered(column);
        };
        const int date = firstHolding(Holding::Date);
        const int timeOfDay = firstHolding(Holding::TimeOfDay);
        for (const int column : {firstHolding(Holding::DateAndTime), timeOfDay >= 0 ? date : -1,
                                 firstColumn(isTimeNumber), timeOfDay, date}) {
            if (column >= 0)
                return column;
        }
        return -1;
    }

    int chosenColumn() const
    {
        const QString &wanted = m_options.timeColumn;
        const int named = firstColumn([&](int column) {
            return nameOf(column) == wanted ||
                   nameOf(column) + " [" + m_format.columns[column].unit + ']' == wanted;
        });
        return named >= 0 ? named : firstColumn([&](int column) { return wanted.toInt() == column + 1; });
    }

    CsvProblem noColumn() const
    {
        QStringList names;
        for (const CsvColumn &column : m_format.columns)
            names << column.name;
        const QString list = names.mid(0, 12).join(", ");
        return {m_options.timeColumn.isEmpty()
                    ? Tr::tr("No column is recognisable as the time. Choose one (%1), or give the time "
                             "between rows.")
                          .arg(list)
                    : Tr::tr("There is no column “%1”. The file has: %2.").arg(m_options.timeColumn, list),
                CsvProblem::Option::TimeColumn};
    }

    std::vector<std::pair<const CsvStart::Row *, Time>> timesWith(const TimeFormat &format) const
    {
        std::vector<std::pair<const CsvStart::Row *, Time>> times;
        for (const CsvStart::Row *row : m_layout.data) {
            if (const auto time =
                    format.timeIn(std::vector<std::string_view>(row->cells.begin(), row->cells.end())))
                times.emplace_back(row, *time);
        }
        return times;
    }

    bool runsBackwards() const
    {
        std::vector<Time> times;
        for (const auto &[row, time] : timesWith(m_time))
            times.push_back(time);
        const auto [rises, falls] = stepsIn(times);
        const bool passesMidnight = m_time.kind == TimeFormat::Kind::TimeOfDay && falls == 1;
        return falls > 4 * rises && !passesMidnight;
    }

    std::optional<CsvProblem> readAsNumbers()
    {
        const CsvColumn &column = m_format.columns[m_time.column];
        m_time.kind = TimeFormat::Kind::Number;
        m_time.decimalMark = column.decimalMark;
        m_time.suffix = column.suffix;
        double first = 0;
        for (const std::string_view cell : m_layout.cellsOf(m_time.column))
            first = first != 0 ? first : numberInCell(cell, column.decimalMark).value_or(0);

        std::optional<TimeUnit> unit = m_options.timeUnit ? m_options.timeUnit : statedUnit(column);
        if (!unit && !(unit = unitOfDate(first))) {
            m_format.assumptions << Tr::tr("“%1” has no unit, and is taken as seconds.").arg(column.name);
            unit = TimeUnit::Seconds;
        }
        m_time.unit = *unit;
        m_time.countsFromEpoch = epochSeconds.contains(first * secondsIn(*unit));
        if (m_format.isOurs) {
            m_time.clockColumn = 0;
            takeDateFromClockColumn();
        } else if (m_time.countsFromEpoch || unit == TimeUnit::SpreadsheetDays) {
            startAtFirstRow();
        }
        return std::nullopt;
    }

    std::optional<TimeUnit> unitOfDate(double number) const
    {
        for (const TimeUnit unit :
             {TimeUnit::Seconds, TimeUnit::Milliseconds, TimeUnit::Microseconds, TimeUnit::Nanoseconds}) {
            if (epochSeconds.contains(number * secondsIn(unit)))
                return unit;
        }
        const bool isDate = spreadsheetDays.contains(number) && nameMatches(nameOf(m_time.column), "date|日");
        return isDate ? std::optional(TimeUnit::SpreadsheetDays) : std::nullopt;
    }

    // A spreadsheet may have rounded or rewritten that column. Then the log has only its elapsed time.
    void takeDateFromClockColumn()
    {
        const auto times = timesWith(m_time);
        const std::optional<Stamp> stamp =
            times.empty() ? std::nullopt : stampInCell(times[0].first->cell(0));
        const auto order = dateOrderOf(0);
        const std::optional<Duration> wall = stamp && order ? stamp->sinceEpoch(*order) : std::nullopt;
        if (!wall)
            return;
        const std::chrono::seconds offset = stamp->utcOffset.value_or(0s);
        setWall(*wall - offset - times[0].second.time_since_epoch(), offset, stamp->utcOffset.has_value());
    }

    std::optional<CsvProblem> readAsStamps()
    {
        if (holding(m_time.column) == Holding::TimeOfDay) {
            m_time.kind = TimeFormat::Kind::TimeOfDay;
            return std::nullopt;
        }
        m_time.kind = TimeFormat::Kind::Stamp;
        if (holding(m_time.column) == Holding::Date)
            m_time.timeOfDayColumn = firstHolding(Holding::TimeOfDay);
        const int after = std::max(m_time.column, m_time.timeOfDayColumn) + 1;
        if (holding(after) == Holding::Number && nameOf(after).toLower() == "ms")
            m_time.millisecondColumn = after;
        const auto order = dateOrderOf(m_time.column);
        if (!order)
            return order.error();
        m_time.order = *order;
        startAtFirstRow();
        return std::nullopt;
    }

    // The one order in which the most dates exist. That they run on evenly is no proof, so it is not used.
    tl::expected<DateOrder, CsvProblem> dateOrderOf(int column) const
    {
        if (m_options.dateOrder)
            return *m_options.dateOrder;
        std::array<int, 3> valid{};
        QString doubtful;
        for (const std::string_view cell : m_layout.cellsOf(column)) {
            const std::optional<Stamp> stamp = stampInCell(cell);
            if (!stamp || !stamp->date || stamp->order)
                continue;
            doubtful = doubtful.isEmpty() ? cellText(cell) : doubtful;
            for (std::size_t order = 0; order < valid.size(); ++order)
                valid[order] += stamp->sinceEpoch(static_cast<DateOrder>(order)) ? 1 : 0;
        }
        const auto *best = std::ranges::max_element(valid);
        if (doubtful.isEmpty() || std::ranges::count(valid, *best) == 1)
            return static_cast<DateOrder>(best - valid.begin());
        return tl::unexpected(CsvProblem{Tr::tr("“%1” in the column “%2” is ambiguous. Say whether the day, "
                                                "the month or the year comes first.")
                                             .arg(doubtful, nameOf(column)),
                                         CsvProblem::Option::DateOrder});
    }

    void startAtFirstRow()
    {
        const auto times = timesWith(m_time);
        if (times.empty())
            return;
        const auto &[row, time] = times.front();
        const std::optional<Stamp> stamp =
            stampInCell(row->cell(std::max(m_time.column, m_time.timeOfDayColumn)));
        std::optional<std::chrono::seconds> offset = stamp ? stamp->utcOffset : std::nullopt;
        m_time.utcOffset = offset.value_or(0s);
        m_time.origin = std::chrono::floor<std::chrono::milliseconds>(time.time_since_epoch());
        if (m_time.countsFromEpoch && m_time.unit != TimeUnit::SpreadsheetDays) {
            const qint64 seconds = std::chrono::floor<std::chrono::seconds>(m_time.origin).count();
            offset = std::chrono::seconds(QDateTime::fromSecsSinceEpoch(seconds).offsetFromUtc());
        }
        setWall(m_time.origin, offset.value_or(0s), offset.has_value());
    }

    void setWall(Duration sinceEpoch, std::chrono::seconds offset, bool knowsZone)
    {
        const qint64 milliseconds = std::chrono::round<std::chrono::milliseconds>(sinceEpoch).count();
        m_format.timeline = {
            {},
            QDateTime::fromMSecsSinceEpoch(milliseconds).toOffsetFromUtc(static_cast<int>(offset.count())),
            knowsZone};
    }

    const CsvLayout &m_layout;
    const CsvOptions &m_options;
    CsvFormat &m_format;
    TimeFormat &m_time;
    std::vector<Holding> m_holdings;
};

} // namespace

std::optional<CsvProblem> findTime(const CsvLayout &layout, const CsvOptions &options, CsvFormat &format)
{
    return TimeFinder(layout, options, format).run();
}

} // namespace rigdeck
