#pragma once

#include "app/logs/reading/csv/csv_layout.h"

namespace rigdeck {

// Classifies each column of a file as dates, times, numbers or other, and picks the likeliest time column. It
// is a helper of findTime(), and must not outlive the layout and the columns that it is given.
class TimeColumns
{
public:
    enum class Holding { Other, DateAndTime, Date, TimeOfDay, Number, HalfOfDay };

    TimeColumns(const CsvLayout &layout, const std::vector<CsvColumn> &columns);

    // Returns Holding::Other for a column that does not exist.
    Holding holding(int column) const;
    // The columns of a date or a time of day, together with those that complete it.
    TimeFormat stampsFrom(int column) const;

    // These return a column's index, or -1 if there is no such column.
    int likeliest() const;
    int firstWithDates() const;
    int named(const QString &nameOrNumber) const;
    // Columns of numbers that could be the time, the likeliest first.
    const std::vector<int> &counters() const { return m_counters; }

private:
    Holding holdingOf(int column) const;
    int firstHolding(Holding wanted) const;
    std::vector<double> numbersIn(int column) const;
    std::optional<int> meritAsTime(int column) const;
    bool hasWholeSeconds(int column) const;
    std::optional<TimeUnit> fractionUnitOf(int column) const;
    bool isUnnamedEpochTime(int column) const;
    bool repeatsItself(const TimeFormat &stamps) const;

    const CsvLayout &m_layout;
    const std::vector<CsvColumn> &m_columns;
    std::vector<Holding> m_holdings;
    std::vector<int> m_counters;
};

// Numbers that come to a date from 2000 to 2060 are taken to count from 1970.
inline constexpr Range epochSeconds{9.46e8, 2.84e9};

// Returns the unit in which the number is such a date, if there is one.
std::optional<TimeUnit> epochUnitOf(double number);
// From a word such as "ms" or "seconds".
std::optional<TimeUnit> timeUnitNamed(const QString &word);
// From "Time [ms]", "time_ms", "Time in ms" or "TimeMs".
std::optional<TimeUnit> statedTimeUnit(const CsvColumn &column);
// True for a name that only a time column has, such as "Time" or "t_ms".
bool isPlainTimeName(const QString &name);
// The same for a name that may still have its unit, as in "Time [s]".
bool isPlainTimeHeading(const QString &heading);
// True also for names that other columns may have, such as "Step time".
bool isTimeLikeName(const QString &name);

// Counts how often a series of values rises, falls or stays the same.
struct Steps
{
    int rises = 0;
    int falls = 0;
    int stays = 0;

    template <typename T>
    static Steps in(const std::vector<T> &values)
    {
        Steps steps;
        for (std::size_t index = 1; index < values.size(); ++index)
            ++(values[index] > values[index - 1]   ? steps.rises
               : values[index] < values[index - 1] ? steps.falls
                                                   : steps.stays);
        return steps;
    }
};

} // namespace rigdeck
