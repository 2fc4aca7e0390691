#pragma once

#include "app/logs/reading/csv/time_cell.h"
#include "devices/timeseries/series.h"

namespace rigdeck {

// What a time column's numbers count. A spreadsheet's dates are days since the end of 1899.
enum class TimeUnit {
    Nanoseconds,
    Microseconds,
    Milliseconds,
    Seconds,
    Minutes,
    Hours,
    Days,
    SpreadsheetDays
};

// As the command line spells them, in the order of the enumerations.
QStringList timeUnitNames();
QStringList dateOrderNames();
double secondsIn(TimeUnit unit);

// What the user has specified about a CSV file's format. The rest is detected from the file.
struct CsvOptions
{
    QString encoding;
    std::optional<char> separator;
    std::optional<char> decimalMark;
    std::optional<int> headerLine; // from 1; 0 if there is no header
    QString timeColumn;            // its name, or its number from 1
    std::optional<TimeUnit> timeUnit;
    std::optional<DateOrder> dateOrder;
    std::optional<Duration> rowInterval; // for a file without times

    bool operator==(const CsvOptions &) const = default;
};

// Why a file cannot be read as it is, and which of the options would settle it.
struct CsvProblem
{
    enum class Option { None, Separator, DecimalMark, HeaderLine, TimeColumn, TimeUnit, DateOrder };

    QString text;
    Option option = Option::None;
};

// The name and unit of one column of a CSV file, and how to read its cells.
struct CsvColumn
{
    enum class Kind { Unused, Numbers, Switch, Words };

    QString name;
    QString unit;
    Kind kind = Kind::Unused;
    char decimalMark = '.';
    bool isMarkSettled = false; // false while the column has had only whole numbers
    std::string suffix;         // a unit that each cell repeats
    int decimals = 0;
    bool isLeftOut = false; // it holds settings or captions, and no samples
};

// The times of evenly spaced rows, in seconds.
struct RowClock
{
    double first = 0;
    double step = 0;
    int indexColumn = -1;  // a column that only numbers the rows
    bool isStated = false; // by the file, and not by the user
};

// What a file's settings, or the habits of the program that wrote it, say about its rows of data.
struct CsvConventions
{
    std::optional<RowClock> clock;
    std::optional<DateOrder> dateOrder;
    std::vector<double> invalidCodes;
    std::string footerMark;         // how the first line after the data begins
    bool hasEmptyFirstCell = false; // a row with anything in its first cell is a setting
};

// Returns a note for the user on how a cell such as "1,234" is read, whose mark may mean decimals or
// thousands.
QString ambiguousNumberNote(std::string_view cell, const CsvColumn &column);

// Where a row has its time, and how to read it.
struct TimeFormat
{
    enum class Kind { Number, Stamp, TimeOfDay, Counted };

    Kind kind = Kind::Counted;
    int column = -1;
    int timeOfDayColumn = -1; // beside a column of dates
    int fractionColumn = -1;  // the part of a second, beside a time in whole seconds
    TimeUnit fractionUnit = TimeUnit::Milliseconds;
    int halfOfDayColumn = -1; // AM or PM
    int clockColumn = -1;     // beside a column of elapsed time, for which it gives the date
    char decimalMark = '.';
    std::string suffix;
    TimeUnit unit = TimeUnit::Seconds;
    bool countsFromEpoch = false;
    DateOrder order = DateOrder::YearFirst;
    RowClock clock;                   // for Kind::Counted
    Duration origin{};                // subtracted from every time
    std::chrono::seconds utcOffset{}; // for a stamp that has none
    bool newestFirst = false;
    bool isMinutesAndSeconds = false; // "14:27" is minutes and seconds, not hours and minutes
    bool mayRestart = false;          // the time may begin again with each block of rows
    Duration dayLength = 24h;         // a time of day wraps to zero after this long

    bool uses(int index) const;
    // `cells` are indexed by column. Nothing if they hold no time. Not for Kind::Counted.
    std::optional<Time> timeIn(std::span<const std::string_view> cells) const;
    std::optional<Time> timeOfNumber(double number) const;
    // Only for Kind::Counted. The first row's index is 0.
    std::optional<Time> timeOfIndex(qint64 index) const;
};

// How to read one CSV file.
struct CsvFormat
{
    QString encoding;
    char separator = ',';
    char decimalMark = '.';
    bool isMarkProven = false;
    int headerLine = 0;
    std::vector<std::string> headerCells;
    qint64 firstDataLine = 1;
    std::vector<CsvColumn> columns;
    CsvConventions conventions;
    TimeFormat time;
    Timeline timeline;
    bool isRigdeckLog = false; // it has the two time columns of a Rigdeck log
    QStringList assumptions;
};

} // namespace rigdeck
