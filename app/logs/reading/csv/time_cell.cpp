#include "app/logs/reading/csv/time_cell.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <string>
#include <utility>

namespace rigdeck {
namespace {

using std::chrono::hours;
using std::chrono::minutes;
using std::chrono::seconds;

constexpr std::size_t maxStamp = 64;
constexpr int firstYear = 1900;
constexpr int lastYear = 2150;
constexpr int centuryTurn = 70; // two-digit years below this are in the 2000s

// -1 unless the word is one of these names, or begins one with at least three letters.
template <std::size_t Count>
int indexOfName(std::string_view word, const std::array<std::string_view, Count> &names)
{
    const auto found = std::ranges::find_if(
        names, [word](std::string_view name) { return word.size() >= 3 && name.starts_with(word); });
    return found == names.end() ? -1 : static_cast<int>(found - names.begin());
}

// Parses the text of one cell into a Stamp, a token at a time. It is a local helper of stampInCell().
class StampReader
{
public:
    explicit StampReader(std::string_view cell) : m_text(cell) {}

    std::optional<Stamp> read()
    {
        skip("'"); // Some loggers write this so that a spreadsheet leaves the date alone.
        while (!m_text.empty()) {
            if (!takeToken())
                return std::nullopt;
        }
        if (!finishDate() || !finishTime() || (!m_stamp.date && !m_stamp.timeOfDay))
            return std::nullopt;
        return m_stamp;
    }

private:
    struct Number
    {
        qint64 value = 0;
        int digits = 0;
    };

    bool atDigit(std::size_t ahead = 0) const
    {
        return m_text.size() > ahead && m_text[ahead] >= '0' && m_text[ahead] <= '9';
    }

    bool skip(std::string_view word)
    {
        const bool found = m_text.starts_with(word);
        m_text.remove_prefix(found ? word.size() : 0);
        return found;
    }

    Number takeNumber(int maxDigits = 14)
    {
        Number number;
        for (; atDigit() && number.digits < maxDigits; m_text.remove_prefix(1), ++number.digits)
            number.value = number.value * 10 + (m_text[0] - '0');
        return number;
    }

    bool takeToken()
    {
        if (atDigit())
            return takeNumeric();
        if (m_stamp.timeOfDay && (m_text[0] == '+' || m_text[0] == '-'))
            return takeOffset();
        if (skip("März") || skip("Mär"))
            return std::exchange(m_month, 3) == 0;
        if (m_text.size() >= 5 && m_text[0] == '(' && m_text[4] == ')') // a Japanese weekday
            return skip(m_text.substr(0, 5));
        if (std::isalpha(static_cast<unsigned char>(m_text[0])))
            return takeWord();
        m_isDotted = m_isDotted || (m_text[0] == '.' && m_count == 1);
        if (std::string_view(" \t-/.,_").find(m_text[0]) != std::string_view::npos)
            return skip(m_text.substr(0, 1));
        if (const bool isAfternoon = skip("午後"); isAfternoon || skip("午前")) {
            m_isAfternoon = isAfternoon;
            return true;
        }
        if (skip("年"))
            m_stamp.order = DateOrder::YearFirst;
        else
            return skip("月") || skip("日") || skip("\xC2\xA0") || skip("\xE2\x80\xAF"); // no-break spaces
        return true;
    }

    bool takeNumeric()
    {
        Number number = takeNumber();
        if (!m_stamp.timeOfDay && (skip(":") || skip("時")))
            return takeTime(number);
        if (m_count == 0 && (number.digits == 14 || (number.digits == 8 && !m_text.empty()))) {
            const qint64 date = number.digits == 14 ? number.value / 1'000'000 : number.value;
            m_numbers = {Number{date / 10'000, 4}, {date / 100 % 100, 2}, {date % 100, 2}};
            m_count = 3;
            if (number.digits == 8)
                return m_text[0] != '.' && m_text[0] != ',';
            number = {number.value % 1'000'000, 6};
        }
        if (m_count == 3 && number.digits == 6 && !m_stamp.timeOfDay)
            return setTime(number.value / 10'000, number.value / 100 % 100, number.value % 100);
        if (m_count == 3 || number.digits > 4)
            return false;
        m_numbers[m_count++] = number;
        return true;
    }

    bool takeTime(Number first)
    {
        const Number second = takeNumber(2);
        if (second.digits == 0 || first.digits > 5)
            return false;
        if (!m_text.empty() && (m_text[0] == '.' || m_text[0] == ',') && atDigit(1)) {
            m_stamp.form = Stamp::Form::MinutesAndFraction;
            return setTime(first.value / 60, first.value % 60, second.value);
        }
        const Number third = skip(":") || skip("分") ? takeNumber(2) : Number();
        m_stamp.form = third.digits == 0 ? Stamp::Form::TwoNumbers : Stamp::Form::Whole;
        const bool isSound = setTime(first.value, second.value, third.value);
        skip("秒");
        return isSound;
    }

    // A colon begins a fraction only before three digits, because 0:23:59:58 begins with days.
    bool skipFractionMark()
    {
        return (atDigit(1) && (skip(".") || skip(",") || (atDigit(3) && skip(":")))) ||
               (atDigit(4) && skip("::"));
    }

    bool setTime(qint64 hour, qint64 minute, qint64 second)
    {
        m_stamp.timeOfDay = hours(hour) + minutes(minute) + seconds(second);
        if (skipFractionMark()) {
            Number fraction = takeNumber(9);
            for (; fraction.digits < 9; ++fraction.digits)
                fraction.value *= 10;
            *m_stamp.timeOfDay += std::chrono::nanoseconds(fraction.value);
            takeNumber();
        }
        return minute < 60 && second <= 60 && !atDigit();
    }

    bool takeOffset()
    {
        const int sign = m_text[0] == '-' ? -1 : 1;
        m_text.remove_prefix(1);
        const Number hour = takeNumber(2);
        skip(":");
        const Number minute = takeNumber(2);
        m_stamp.utcOffset = sign * (hours(hour.value) + minutes(minute.value));
        return hour.digits > 0 && hour.value <= 14 && minute.value < 60 && !atDigit();
    }

    bool takeWord()
    {
        static constexpr std::array<std::string_view, 12> months = {
            "january", "february", "march",     "april",   "may",      "june",
            "july",    "august",   "september", "october", "november", "december"};
        static constexpr std::array<std::string_view, 7> weekdays = {
            "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};
        std::string word;
        for (; !m_text.empty() && std::isalpha(static_cast<unsigned char>(m_text[0]));
             m_text.remove_prefix(1))
            word += static_cast<char>(m_text[0] | 0x20);
        if (word == "t")
            return true;
        // Only zone names that mean the same offset all over the world are accepted.
        static const std::map<std::string, int> zones = {{"z", 0},    {"utc", 0},  {"gmt", 0},  {"jst", 9},
                                                         {"cet", 1},  {"cest", 2}, {"edt", -4}, {"est", -5},
                                                         {"pdt", -7}, {"pst", -8}};
        static const std::map<std::string, int> germanMonths = {
            {"mrz", 3}, {"mai", 5}, {"okt", 10}, {"dez", 12}};
        if (zones.contains(word))
            m_stamp.utcOffset = hours(zones.at(word));
        else if (germanMonths.contains(word))
            m_month = germanMonths.at(word);
        else if ((word == "days" || word == "day") && m_count == 1) // as pandas writes a duration
            m_days = m_numbers[--m_count].value;
        else if (word == "am" || word == "pm")
            m_isAfternoon = word == "pm";
        else if (const int month = indexOfName(word, months); month >= 0 && m_month == 0)
            m_month = month + 1;
        else
            return indexOfName(word, weekdays) >= 0 || word == "st" || word == "nd" || word == "rd" ||
                   word == "th";
        return true;
    }

    bool finishDate()
    {
        const auto [first, second, third] = m_numbers;
        const auto setDate = [this](qint64 a, qint64 b, qint64 c) {
            m_stamp.date = {static_cast<int>(a), static_cast<int>(b), static_cast<int>(c)};
        };
        if (m_month > 0) {
            m_stamp.order = first.digits == 4 ? DateOrder::YearFirst : DateOrder::DayFirst;
            setDate(first.value, m_month, second.value);
            return m_count == 2;
        }
        if (m_count == 0)
            return true;
        setDate(first.value, second.value, third.value);
        if (first.digits == 4)
            m_stamp.order = DateOrder::YearFirst;
        else if (m_isDotted && third.digits == 4 && second.value <= 12)
            m_stamp.order = DateOrder::DayFirst;
        m_stamp.mayBeginWithYear = first.digits == 2 && third.digits <= 2;
        return m_count == 3 && second.digits <= 2 &&
               (m_stamp.order == DateOrder::YearFirst ? third.digits <= 2 : third.digits % 2 == 0);
    }

    bool finishTime()
    {
        if (!m_stamp.timeOfDay)
            return !m_isAfternoon;
        if (m_isAfternoon)
            m_stamp.setAfternoon(*m_isAfternoon);
        *m_stamp.timeOfDay += 24h * m_days;
        return !m_stamp.date || *m_stamp.timeOfDay <= 24h;
    }

    std::string_view m_text; // what is left
    Stamp m_stamp;
    std::array<Number, 3> m_numbers{};
    std::size_t m_count = 0;
    int m_month = 0; // if it is named
    qint64 m_days = 0;
    bool m_isDotted = false;
    std::optional<bool> m_isAfternoon;
};

} // namespace

void Stamp::setAfternoon(bool isAfternoon)
{
    if (timeOfDay && *timeOfDay < 13h)
        timeOfDay = *timeOfDay % 12h + (isAfternoon ? 12h : 0h);
}

std::optional<bool> isAfternoonInCell(std::string_view cell)
{
    if (cell == "PM" || cell == "pm" || cell == "午後")
        return true;
    return cell == "AM" || cell == "am" || cell == "午前" ? std::optional(false) : std::nullopt;
}

std::optional<Duration> Stamp::sinceEpoch(DateOrder fileOrder) const
{
    if (!date || (!order && fileOrder == DateOrder::YearFirst && !mayBeginWithYear))
        return std::nullopt;
    auto [year, month, day] = *date;
    if (order.value_or(fileOrder) != DateOrder::YearFirst)
        std::swap(year, day);
    if (order.value_or(fileOrder) == DateOrder::MonthFirst)
        std::swap(month, day);
    if (year < 100)
        year += year < centuryTurn ? 2000 : 1900;
    if (year < firstYear || year > lastYear || month > 12 || day > 31)
        return std::nullopt;
    const std::chrono::year_month_day whole{std::chrono::year(year), std::chrono::month(month),
                                            std::chrono::day(day)};
    if (!whole.ok())
        return std::nullopt;
    return std::chrono::sys_days(whole).time_since_epoch() + timeOfDay.value_or(Duration());
}

std::optional<Stamp> stampInCell(std::string_view cell)
{
    return cell.size() > maxStamp ? std::nullopt : StampReader(cell).read();
}

} // namespace rigdeck
