#pragma once

#include "devices/model/scheduler.h"

#include <array>
#include <optional>
#include <string_view>

// Dates and times as other programs write them. Nothing here follows the process's locale.
namespace rigdeck {

enum class DateOrder { DayFirst, MonthFirst, YearFirst };

// A date, a time of day, or both, before it is known which of the date's numbers is which.
struct Stamp
{
    // How the time is written: "14:27:05", "14:27", or "27:05.3" as Excel shows fractions.
    enum class Form { Whole, TwoNumbers, MinutesAndFraction };

    Form form = Form::Whole;
    std::optional<std::array<int, 3>> date;
    std::optional<DateOrder> order; // where the spelling leaves no doubt
    bool mayBeginWithYear = false;  // as in 26/03/02
    std::optional<Duration> timeOfDay;
    std::optional<std::chrono::seconds> utcOffset;

    void setAfternoon(bool isAfternoon);
    // Since 1970, at the stamp's own offset. Nothing if there is no such date in this order.
    std::optional<Duration> sinceEpoch(DateOrder fileOrder) const;
};

// Takes ISO 8601 and its compact form, any order with "-", "/" or ".", English month names, 年月日, AM and
// PM, fractions after ".", ",", ":" or "::", and "mm:ss.f". Nothing for a plain number.
std::optional<Stamp> stampInCell(std::string_view cell);
// Returns nothing unless the whole cell is a word such as "AM" or "PM".
std::optional<bool> isAfternoonInCell(std::string_view cell);

} // namespace rigdeck
