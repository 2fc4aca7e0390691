#include "app/logs/reading/csv/time_finder.h"

#include "app/logs/reading/csv/column_names.h"
#include "app/logs/reading/csv/number_cell.h"
#include "app/logs/reading/csv/time_blocks.h"
#include "app/logs/reading/csv/time_columns.h"
#include "devices/model/tr.h"
#include "devices/text/csv_rows.h"

namespace rigdeck {
namespace {

constexpr Range spreadsheetDays{32'874, 73'000};
constexpr std::size_t enoughRowsToJudge = 10;

// Chooses a file's time column, works out how to read it, and records its assumptions. It is a local helper
// of findTime().
class TimeFinder
{
    using Holding = TimeColumns::Holding;
    using Option = CsvProblem::Option;

public:
    TimeFinder(const CsvLayout &layout, const CsvOptions &options, CsvFormat &format)
        : m_layout(layout), m_options(options), m_format(format), m_time(format.time),
          m_columns(layout, format.columns)
    {
    }

    std::optional<CsvProblem> run()
    {
        if (!m_options.timeColumn.isEmpty())
            m_time.column = m_columns.named(m_options.timeColumn);
        else
            m_time.column = m_format.isRigdeckLog ? 1 : m_columns.likeliest();
        if (m_time.column < 0 && m_options.timeColumn.isEmpty() && m_layout.conventions.clock)
            return takeStatedClock(*m_layout.conventions.clock);
        if (m_time.column < 0)
            return noColumn();
        const bool isNumber = m_columns.holding(m_time.column) == Holding::Number || m_layout.data.empty() ||
                              (m_format.isRigdeckLog && m_time.column == 1);
        if (std::optional<CsvProblem> problem = isNumber ? readAsNumbers() : readAsStamps())
            return problem;
        return m_format.isRigdeckLog ? checkOurOrder() : checkOrder(isNumber);
    }

private:
    const QString &name() const { return m_format.columns[m_time.column].name; }
    void assume(const QString &text) { m_format.assumptions << text; }

    std::optional<CsvProblem> takeStatedClock(const RowClock &clock)
    {
        m_time.clock = clock;
        m_time.clock.isStated = true;
        m_time.clockColumn = clock.indexColumn;
        assume(Tr::tr("The rows are taken as %1 s apart, as the file's settings say.").arg(clock.step));
        if (clock.step < secondsIn(TimeUnit::Nanoseconds))
            assume(Tr::tr("Times are kept to the nanosecond, so several rows share each."));
        return std::nullopt;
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
                Option::TimeColumn};
    }

    static std::optional<Time> timeOf(const CsvFirstRows::Row &row, const TimeFormat &format)
    {
        return format.timeIn(std::vector<std::string_view>(row.cells.begin(), row.cells.end()));
    }

    // Returns the times as the reader will take them, with blocks that restart laid end to end.
    std::vector<Time> times() const
    {
        std::vector<Time> all;
        std::vector<qint64> lines;
        for (const CsvFirstRows::Row *row : m_layout.data) {
            if (const std::optional<Time> time = timeOf(*row, m_time)) {
                all.push_back(*time);
                lines.push_back(row->line);
            }
        }
        if (m_time.mayRestart)
            TimeBlocks().join(all, lines);
        return all;
    }

    // Null if there is none.
    const CsvFirstRows::Row *firstTimedRow() const
    {
        const auto found = std::ranges::find_if(
            m_layout.data, [this](const auto *row) { return timeOf(*row, m_time).has_value(); });
        return found == m_layout.data.end() ? nullptr : *found;
    }

    std::optional<CsvProblem> checkOurOrder()
    {
        const Steps steps = Steps::in(times());
        m_time.newestFirst = steps.falls > 4 * steps.rises && steps.falls > 1;
        return std::nullopt;
    }

    std::optional<CsvProblem> checkOrder(bool isNumber)
    {
        const std::vector<Time> all = times();
        if (all.empty())
            return CsvProblem{Tr::tr("No row has a time that can be read in “%1”.").arg(name()),
                              isNumber ? Option::TimeUnit : Option::TimeColumn};
        const Steps steps = Steps::in(all);
        const bool mayWrap = m_time.kind == TimeFormat::Kind::TimeOfDay;
        m_time.newestFirst = steps.falls > 4 * steps.rises && !(mayWrap && steps.falls == 1);
        const bool isElapsed =
            isNumber ? !m_format.timeline.hasClock() : mayWrap && all.front() <= Time(1min);
        m_time.mayRestart = isElapsed && !m_time.newestFirst;
        if (m_time.newestFirst)
            assume(Tr::tr("“%1” runs backwards, so the rows are turned round.").arg(name()));
        if (steps.stays > steps.rises + steps.falls && all.size() > 2)
            assume(Tr::tr("Most rows share their time in “%1” with another. The time between rows can be "
                          "given instead.")
                       .arg(name()));
        if (isNumber && m_options.timeColumn.isEmpty() && m_columns.counters().size() > 1)
            assume(Tr::tr("“%1” is taken as the time.").arg(name()));
        if (m_options.timeColumn.isEmpty() && !mayWrap && !m_time.newestFirst && beginsAgain(times()))
            return CsvProblem{
                Tr::tr("“%1” goes back and begins again, so that many rows would be skipped. Choose the "
                       "time column, or give the time between rows.")
                    .arg(name()),
                Option::TimeColumn};
        return std::nullopt;
    }

    // True if the times keep restarting, as a column of only the seconds does. One stray row does not count.
    static bool beginsAgain(const std::vector<Time> &times)
    {
        std::size_t behind = 0;
        Time latest = times.front();
        for (std::size_t index = 1; index < times.size(); ++index) {
            behind += times[index] < latest ? 1 : 0;
            latest = std::max(latest, std::min(times[index], times[index - 1]));
        }
        return times.size() >= enoughRowsToJudge && 4 * behind > times.size();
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
        const auto unit = unitFor(column, first);
        if (!unit)
            return unit.error();
        m_time.unit = *unit;
        m_time.countsFromEpoch = !m_format.isRigdeckLog && epochSeconds.contains(first * secondsIn(*unit));
        if (m_time.countsFromEpoch)
            assume(Tr::tr("“%1” is taken as %2 since 1970.")
                       .arg(name(), timeUnitNames().at(static_cast<int>(*unit))));
        if (m_time.countsFromEpoch || unit == TimeUnit::SpreadsheetDays)
            startAtFirstRow();
        else
            takeDateFrom(m_format.isRigdeckLog ? 0 : m_columns.firstWithDates());
        return std::nullopt;
    }

    tl::expected<TimeUnit, CsvProblem> unitFor(const CsvColumn &column, double first)
    {
        if (const std::optional<TimeUnit> given =
                m_options.timeUnit ? m_options.timeUnit : statedTimeUnit(column))
            return *given;
        if (const std::optional<TimeUnit> unit = epochUnitOf(first))
            return *unit;
        // Under a heading such as "Time" the numbers could be seconds, but they are still taken as dates if
        // it is their fractions that advance.
        const bool isLikeDate =
            nameMatches(column.name, "date|日") || (column.decimals >= 5 && column.decimals <= 12);
        if (spreadsheetDays.contains(first) && isLikeDate) {
            assume(Tr::tr("“%1” is taken as a spreadsheet's dates.").arg(name()));
            return TimeUnit::SpreadsheetDays;
        }
        // Beside a date, a number such as 100059 may mean 10:00:59.
        const bool followsDate = m_columns.holding(m_time.column - 1) == Holding::Date;
        if (!column.unit.isEmpty() || column.name.endsWith(')') || followsDate) {
            return tl::unexpected(CsvProblem{
                Tr::tr("It is not clear what “%1” counts. Give its unit, or the time between rows.")
                    .arg(Channel{column.name, {}, Item::number({}, {}, column.unit, 0)}.heading()),
                Option::TimeUnit});
        }
        assume(Tr::tr("“%1” has no unit, and is taken as seconds.").arg(name()));
        return TimeUnit::Seconds;
    }

    // Takes the wall clock from a column of dates. If a spreadsheet has rounded or rewritten that column,
    // there is only the elapsed time.
    void takeDateFrom(int column)
    {
        if (column < 0)
            return;
        TimeFormat stamps = m_columns.stampsFrom(column);
        m_time.clockColumn = column;
        const auto order = dateOrderOf(column);
        const CsvFirstRows::Row *row = firstTimedRow();
        if (!order || !row || stamps.kind != TimeFormat::Kind::Stamp)
            return;
        stamps.order = *order;
        const std::optional<std::chrono::seconds> offset = offsetIn(*row, stamps);
        if (const std::optional<Time> wall = timeOf(*row, stamps))
            setWall(*wall - *timeOf(*row, m_time), offset);
    }

    std::optional<CsvProblem> readAsStamps()
    {
        m_time = m_columns.stampsFrom(m_time.column);
        if (m_time.kind == TimeFormat::Kind::TimeOfDay) {
            const CsvColumn &column = m_format.columns[m_time.column];
            const std::optional<Stamp> first =
                stampInCell(firstTimedRow() ? firstTimedRow()->cell(m_time.column) : "");
            m_time.isMinutesAndSeconds = nameMatches(column.name + ' ' + column.unit, R"((?<![h:m])m+:ss)");
            if (m_time.isMinutesAndSeconds || (first && first->form == Stamp::Form::MinutesAndFraction))
                m_time.dayLength = 1h;
            else if (first && first->form == Stamp::Form::TwoNumbers)
                assume(Tr::tr("“%1” is taken as hours and minutes.").arg(name()));
            return std::nullopt;
        }
        const auto order = dateOrderOf(m_time.column);
        if (!order)
            return order.error();
        m_time.order = *order;
        startAtFirstRow();
        return std::nullopt;
    }

    // Returns the one order in which the most dates are valid. Evenly spaced dates would prove nothing, so
    // the spacing is not used.
    tl::expected<DateOrder, CsvProblem> dateOrderOf(int column) const
    {
        if (const auto known = m_options.dateOrder ? m_options.dateOrder : m_layout.conventions.dateOrder)
            return *known;
        std::array<int, 3> valid{};
        QString doubtful;
        for (const std::string_view cell : m_layout.cellsOf(column)) {
            const std::optional<Stamp> stamp = stampInCell(cell);
            // 03/03/2026 is the same either way, unless more of the file is to come.
            if (!stamp || !stamp->date || stamp->order ||
                (m_layout.isWholeFile && !stamp->mayBeginWithYear &&
                 stamp->date->at(0) == stamp->date->at(1)))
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
                                             .arg(doubtful, m_format.columns[column].name),
                                         Option::DateOrder});
    }

    static std::optional<std::chrono::seconds> offsetIn(const CsvFirstRows::Row &row,
                                                        const TimeFormat &format)
    {
        const std::optional<Stamp> stamp =
            stampInCell(row.cell(format.timeOfDayColumn >= 0 ? format.timeOfDayColumn : format.column));
        return stamp ? stamp->utcOffset : std::nullopt;
    }

    void startAtFirstRow()
    {
        const CsvFirstRows::Row *row = firstTimedRow();
        if (!row)
            return;
        std::optional<std::chrono::seconds> offset = offsetIn(*row, m_time);
        m_time.origin =
            std::chrono::floor<std::chrono::milliseconds>(timeOf(*row, m_time)->time_since_epoch());
        m_time.utcOffset = offset.value_or(0s);
        if (m_time.countsFromEpoch && m_time.unit != TimeUnit::SpreadsheetDays)
            offset = std::chrono::seconds(QDateTime::fromSecsSinceEpoch(m_time.origin / 1s).offsetFromUtc());
        setWall(m_time.origin, offset);
    }

    void setWall(Duration sinceEpoch, std::optional<std::chrono::seconds> offset)
    {
        const qint64 milliseconds = std::chrono::round<std::chrono::milliseconds>(sinceEpoch).count();
        m_format.timeline = {{},
                             QDateTime::fromMSecsSinceEpoch(milliseconds)
                                 .toOffsetFromUtc(static_cast<int>(offset.value_or(0s).count())),
                             offset.has_value()};
    }

    const CsvLayout &m_layout;
    const CsvOptions &m_options;
    CsvFormat &m_format;
    TimeFormat &m_time;
    TimeColumns m_columns;
};

} // namespace

std::optional<CsvProblem> findTime(const CsvLayout &layout, const CsvOptions &options, CsvFormat &format)
{
    if (!options.rowInterval)
        return TimeFinder(layout, options, format).run();
    format.time.clock.step = toSeconds(*options.rowInterval);
    return std::nullopt;
}

} // namespace rigdeck
