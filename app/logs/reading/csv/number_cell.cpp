#include "app/logs/reading/csv/number_cell.h"

#include <QRegularExpression>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace rigdeck {
namespace {

constexpr std::size_t maxNumberCell = 80;

bool isDigit(char character)
{
    return character >= '0' && character <= '9';
}

// Returns the cell with its Unicode digits, signs and spaces replaced by ASCII ones.
std::string foldedCell(std::string_view cell)
{
    if (std::ranges::all_of(cell, [](char character) { return character > 0; }))
        return std::string(cell);
    return QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size()))
        .normalized(QString::NormalizationForm_KC)
        .replace(QChar(0x2212), '-')
        .replace(QChar(0x2019), '\'')
        .toStdString();
}

// Takes the marks out of "1,234,567". False if the groups are not of three.
bool removeGrouping(std::string &whole, char decimalMark)
{
    const std::size_t first = whole.find_first_not_of("0123456789");
    if (first == std::string::npos)
        return true;
    const char mark = whole[first];
    if (mark == decimalMark || std::string_view(".,' ").find(mark) == std::string_view::npos || first == 0 ||
        first > 3 || whole[0] == '0' || (whole.size() - first) % 4 != 0)
        return false;
    for (std::size_t index = first; index < whole.size(); ++index) {
        if ((index - first) % 4 == 0 ? whole[index] != mark : !isDigit(whole[index]))
            return false;
    }
    std::erase(whole, mark);
    return true;
}

// Reads "0x1F". A number with more digits than a double holds exactly is not taken.
std::optional<double> hexadecimalIn(std::string_view text)
{
    constexpr std::uint64_t largestExact = std::uint64_t{1} << 53;
    std::uint64_t value = 0;
    const char *const last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data() + 2, last, value, 16);
    return error == std::errc() && end == last && value <= largestExact ? std::optional<double>(value)
                                                                        : std::nullopt;
}

bool hasHexadecimalPrefix(std::string_view text)
{
    return text.starts_with("0x") || text.starts_with("0X");
}

QString lowerText(std::string_view cell)
{
    return QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size())).toLower();
}

} // namespace

std::optional<double> numberInCell(std::string_view cell, char decimalMark)
{
    if (cell.empty() || cell.size() > maxNumberCell)
        return std::nullopt;
    std::string text = foldedCell(cell);
    text.erase(text.find_last_not_of(" \t") + 1);
    text.erase(0, text.find_first_not_of(" \t"));
    if (hasHexadecimalPrefix(text))
        return hexadecimalIn(text);
    const bool isNegative = text.starts_with('-');
    if (isNegative || text.starts_with('+'))
        text.erase(0, text.find_first_not_of(' ', 1)); // some loggers write "+ 23.5"
    if (text.empty() || !(isDigit(text[0]) || text[0] == decimalMark))
        return std::nullopt;

    const std::size_t wholeEnd = std::min(text.find_first_of({decimalMark, 'e', 'E'}), text.size());
    std::string digits = text.substr(0, wholeEnd);
    if (!removeGrouping(digits, decimalMark))
        return std::nullopt;
    if (wholeEnd < text.size() && text[wholeEnd] == decimalMark)
        text[wholeEnd] = '.';
    digits.append(text, wholeEnd);

    double value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error != std::errc() || end != digits.data() + digits.size() || !std::isfinite(value))
        return std::nullopt;
    return isNegative ? -value : value;
}

MarkEvidence markEvidenceOf(std::string_view cell)
{
    const std::optional<double> withPoint = numberInCell(cell, '.');
    const std::optional<double> withComma = numberInCell(cell, ',');
    if (!withPoint || !withComma)
        return withPoint ? MarkEvidence::Point : withComma ? MarkEvidence::Comma : MarkEvidence::NoNumber;
    if (*withPoint == *withComma)
        return MarkEvidence::None;
    return std::abs(*withPoint) < std::abs(*withComma) ? MarkEvidence::PointOrThousands
                                                       : MarkEvidence::CommaOrThousands;
}

int decimalsInCell(std::string_view cell, char decimalMark)
{
    const std::size_t exponentAt = std::min(cell.find_first_of("eE"), cell.size());
    const std::size_t mark = cell.find(decimalMark);
    short exponent = 0;
    if (exponentAt + 1 < cell.size())
        std::from_chars(cell.data() + exponentAt + (cell[exponentAt + 1] == '+' ? 2 : 1),
                        cell.data() + cell.size(), exponent);
    return std::clamp((mark < exponentAt ? static_cast<int>(exponentAt - mark - 1) : 0) - exponent, 0, 15);
}

std::string_view unitInCell(std::string_view cell)
{
    const std::size_t start = cell.find_first_not_of("+-0123456789., ");
    if (start == std::string_view::npos || cell.size() - start > 8 || hasHexadecimalPrefix(cell) ||
        markEvidenceOf(cell.substr(0, start)) == MarkEvidence::NoNumber)
        return {};
    const std::string_view unit = cell.substr(start);
    return std::ranges::any_of(unit, isDigit) ? std::string_view() : unit;
}

bool isNotANumberWord(std::string_view cell)
{
    return cell == "NaN" || cell == "nan" || cell == "NAN" || cell == "-nan";
}

bool isInvalidWord(std::string_view cell)
{
    static const QRegularExpression invalid(
        R"(\A(?:[-+*#?_.—–]+|#.*|[-+]?(?:nan|inf|infinity|ov|over|under|ovf|ovld|ol|o\.l)|n/?a|n\.a\.|null|none|)"
        R"(burn ?out|err|error|invalid|over ?(?:flow|range|load)|under ?(?:flow|range)|断線|バーンアウト|欠測)\z)");
    return invalid.match(lowerText(cell)).hasMatch();
}

} // namespace rigdeck
