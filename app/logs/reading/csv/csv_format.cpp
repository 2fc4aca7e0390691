#include "app/logs/reading/csv/csv_format.h"

#include "app/logs/reading/csv/number_cell.h"
#include "devices/model/tr.h"
#include "devices/text/csv_rows.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr double spreadsheetDaysAtEpoch = 25'569;
// Keeps the difference of any two times within what a Duration holds.
constexpr double farthestSeconds = 4.2e9;

} // namespace

QStringList timeUnitNames()
{
    return {"ns", "us", "ms", "s", "min", "h", "d", "excel"};
}

QStringList dateOrderNames()
{
    return {"dmy", "mdy", "ymd"};
}

double secondsIn(TimeUnit unit)
{
    static constexpr std::array<double, 8> seconds = {1e-9, 1e-6, 1e-3, 1, 60, 3600, 86'400, 86'400};
    return seconds.at(static_cast<std::size_t>(unit));
}

QString ambiguousNumberNote(std::string_view cell, const CsvColumn &column)
{
    return Tr::tr("“%1” in the column “%2” is taken as %3.")
        .arg(cellText(cell), column.name,
             figureText(numberInCell(cell, column.decimalMark).value_or(notANumber)));
}

bool TimeFormat::uses(int index) const
{
    return index == halfOfDayColumn || index == column || index == timeOfDayColumn ||
           index == fractionColumn || index == clockColumn;
}

std::optional<Time> TimeFormat::timeIn(std::span<const std::string_view> cells) const
{
    const auto cell = [cells](int index) {
        return index < std::ssize(cells) ? cells[index] : std::string_view();
    };
    if (kind == Kind::Number) {
        std::string_view text = cell(column);
        text.remove_suffix(text.ends_with(suffix) ? suffix.size() : 0);
        const std::optional<double> number = numberInCell(text, decimalMark);
        return number ? timeOfNumber(*number) : std::nullopt;
    }
    std::optional<Stamp> stamp = stampInCell(cell(column));
    if (stamp && timeOfDayColumn >= 0) {
        const std::optional<Stamp> second = stampInCell(cell(timeOfDayColumn));
        if (!second || !second->timeOfDay)
            return std::nullopt;
        stamp->timeOfDay = second->timeOfDay;
        stamp->utcOffset = second->utcOffset;
    }
    if (!stamp || stamp->date.has_value() != (kind == Kind::Stamp))
        return std::nullopt;
    if (isMinutesAndSeconds && stamp->form == Stamp::Form::TwoNumbers)
        *stamp->timeOfDay /= 60;
    if (const std::optional<bool> isAfternoon =
            halfOfDayColumn < 0 ? std::nullopt : isAfternoonInCell(cell(halfOfDayColumn)))
        stamp->setAfternoon(*isAfternoon);
    std::optional<Duration> time = kind == Kind::Stamp ? stamp->sinceEpoch(order) : stamp->timeOfDay;
    const double fraction =
        fractionColumn < 0
            ? 0
            : numberInCell(cell(fractionColumn), decimalMark).value_or(-1) * secondsIn(fractionUnit);
    if (!time || !Range{0, 1}.contains(fraction))
        return std::nullopt;
    if (kind == Kind::Stamp)
        *time -= stamp->utcOffset.value_or(utcOffset);
    const Duration sinceOrigin =
        *time + std::chrono::round<Duration>(std::chrono::duration<double>(fraction)) - origin;
    return std::abs(toSeconds(sinceOrigin)) < farthestSeconds ? std::optional(Time(sinceOrigin))
                                                              : std::nullopt;
}

std::optional<Time> TimeFormat::timeOfIndex(qint64 index) const
{
    return timeOfNumber(clock.first + clock.step * static_cast<double>(index));
}

std::optional<Time> TimeFormat::timeOfNumber(double number) const
{
    const bool isDate = unit == TimeUnit::SpreadsheetDays;
    const double seconds = (number - (isDate ? spreadsheetDaysAtEpoch : 0)) * secondsIn(unit);
    if (std::abs(seconds) > farthestSeconds)
        return std::nullopt;
    // The times are rounded, because a double has no finer digits at these magnitudes.
    if (isDate)
        return Time(std::chrono::milliseconds(std::llround(seconds * 1e3)) - origin);
    if (countsFromEpoch || std::abs(seconds) > 1e6)
        return Time(std::chrono::microseconds(std::llround(seconds * 1e6)) - origin);
    return Time(Duration(static_cast<Duration::rep>(seconds * 1e9 + (seconds < 0 ? -0.5 : 0.5))) - origin);
}

} // namespace rigdeck
