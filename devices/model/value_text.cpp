#include "devices/model/value_text.h"

#include "devices/model/tr.h"

#include <QRegularExpression>

#include <array>
#include <charconv>
#include <cmath>

namespace rigdeck {
namespace {

using Parsed = tl::expected<double, QString>;

// Folds full-width forms, superscripts and the minus signs that Japanese input methods produce.
QString folded(const QString &text)
{
    return text.normalized(QString::NormalizationForm_KC)
        .replace(QChar(0x2212), '-')
        .replace(QChar(0x30FC), '-')
        .trimmed();
}

// The power of ten that `suffix` stands for, if it is the unit with or without a prefix.
std::optional<int> unitExponent(const QString &suffix, const QString &unit)
{
    const auto isUnit = [&](const QString &text) {
        return text.compare(folded(unit), Qt::CaseInsensitive) == 0 ||
               (unit == "min⁻¹" && text.compare("rpm", Qt::CaseInsensitive) == 0);
    };
    if (suffix.isEmpty() || isUnit(suffix))
        return 0;
    if (unit.isEmpty() || !isUnit(suffix.mid(1)))
        return std::nullopt;
    if (suffix[0] == 'm')
        return -3;
    if (suffix[0].toLower() == 'k')
        return 3;
    return std::nullopt;
}

Parsed parseNumber(const QString &text, const QString &unit)
{
    static const QRegularExpression form(
        R"(^([+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+))(?:[eE]([+-]?[0-9]{1,2}))?\s*([^0-9.,\s].*)?$)");
    static const QRegularExpression thousands(R"(^[+-]?[1-9][0-9]{0,2},[0-9]{3}$)");

    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return tl::unexpected(Tr::tr("“%1” is not a number. Type one such as 48.5.").arg(text));
    QString digits = match.captured(1);
    if (thousands.match(digits).hasMatch()) {
        return tl::unexpected(
            Tr::tr("Is “%1” %2 or %3? Type the one you mean.")
                .arg(digits, QString(digits).remove(','), QString(digits).replace(',', '.')));
    }
    const std::optional<int> exponent = unitExponent(match.captured(3), unit);
    if (!exponent) {
        return tl::unexpected(unit.isEmpty()
                                  ? Tr::tr("This value takes no unit.")
                                  : Tr::tr("The unit here is %1, not “%2”.").arg(unit, match.captured(3)));
    }
    // The exponent is applied in the text, so that 300 mV gives exactly the same double as 0.3 V.
    return (digits.replace(',', '.') + 'e' + QString::number(match.captured(2).toInt() + *exponent))
        .toDouble();
}

Parsed parseSwitch(const QString &text)
{
    const QString word = text.toLower();
    if (word == "on" || word == "1" || word == "true")
        return 1;
    if (word == "off" || word == "0" || word == "false")
        return 0;
    return tl::unexpected(Tr::tr("“%1” is neither on nor off.").arg(text));
}

Parsed parseChoice(const Item &item, const QString &text)
{
    QStringList names;
    for (const Choice &choice : item.choices) {
        if (folded(choice.name).compare(text, Qt::CaseInsensitive) == 0)
            return static_cast<double>(&choice - item.choices.data());
        if (!choice.isUnnamed)
            names << choice.name;
    }
    return tl::unexpected(Tr::tr("“%1” is not one of: %2.").arg(text, names.join(", ")));
}

const Choice *choiceAt(const Item &item, double value)
{
    const bool known = value >= 0 && value < static_cast<double>(item.choices.size());
    return known ? &item.choices[static_cast<std::size_t>(value)] : nullptr;
}

// The quick way for the common case: a value that has no more than its item's decimals.
bool appendAtResolution(QByteArray &out, double value, int decimals)
{
    constexpr std::array<double, 7> powersOfTen = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
    if (decimals < 0 || decimals >= std::ssize(powersOfTen) || std::abs(value) >= 1e9)
        return false;
    const double scaled = std::abs(value) * powersOfTen[decimals];
    auto digits = static_cast<std::int64_t>(scaled);
    digits += scaled - static_cast<double>(digits) >= 0.5 ? 1 : 0;
    if (static_cast<double>(digits) / powersOfTen[decimals] != std::abs(value))
        return false;
    std::array<char, 24> text;
    char *const end = text.data() + text.size();
    char *first = end;
    for (int place = 0; digits > 0 || place <= decimals; ++place, digits /= 10) {
        if (place == decimals && decimals > 0)
            *--first = '.';
        *--first = static_cast<char>('0' + digits % 10);
    }
    if (value < 0)
        *--first = '-';
    out.append(first, end - first);
    return true;
}

} // namespace

void appendNumber(QByteArray &out, double value, int decimals)
{
    if (!std::isfinite(value)) {
        out += "NaN";
        return;
    }
    if (appendAtResolution(out, value, decimals))
        return;
    std::array<char, 400> buffer; // the longest double in fixed notation has 326 characters
    const double withoutMinusZero = value + 0.0;
    const char *end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), withoutMinusZero,
                                    std::chars_format::fixed)
                          .ptr;
    const std::string_view digits(buffer.data(), end);
    out.append(digits.data(), static_cast<qsizetype>(digits.size()));

    const std::size_t point = digits.find('.');
    const int present = point == std::string_view::npos ? 0 : static_cast<int>(digits.size() - point - 1);
    if (present == 0 && decimals > 0)
        out += '.';
    if (present < decimals)
        out.append(decimals - present, '0');
}

void appendPlain(QByteArray &out, const Item &item, double value, int decimals)
{
    if (item.type == ValueType::Switch && !std::isnan(value))
        out += value != 0 ? "on" : "off";
    else if (const Choice *choice = choiceAt(item, value))
        out += choice->name.toUtf8();
    else
        appendNumber(out, value, decimals);
}

QString plainText(const Item &item, double value, int decimals)
{
    QByteArray text;
    appendPlain(text, item, value, decimals);
    return QString::fromUtf8(text);
}

QString roundedText(double value, int decimals)
{
    return QString::number(roundTo(value, decimals) + 0.0, 'f', decimals);
}

QString withUnit(const QString &number, const QString &unit)
{
    return unit.isEmpty() ? number : number + ' ' + unit;
}

QString rangeText(Range range, int decimals, const QString &unit)
{
    // Rounded inwards, so that both ends as printed are accepted.
    const auto inwards = [decimals](double end, double direction) {
        const double nearest = roundTo(end, decimals);
        const bool outside = (nearest - end) * direction < 0;
        return roundedText(outside ? nearest + direction * std::pow(10.0, -decimals) : nearest, decimals);
    };
    return withUnit(Tr::tr("%1 to %2").arg(inwards(range.min, 1), inwards(range.max, -1)), unit);
}

QString hexText(std::uint32_t value, int digits)
{
    return "0x" + QString::number(value, 16).toUpper().rightJustified(digits, '0');
}

QString displayText(const Item &item, double value, int decimals)
{
    if (std::isnan(value))
        return item.invalidWord.isEmpty() ? Tr::tr("INVALID") : item.invalidWord;
    if (item.type == ValueType::Switch)
        return value != 0 ? Tr::tr("On") : Tr::tr("Off");
    if (item.type == ValueType::Flags)
        return hexText(static_cast<std::uint32_t>(value), 8);
    if (const Choice *choice = choiceAt(item, value))
        return choice->label;
    if (const auto word = item.valueWords.find(value); word != item.valueWords.end())
        return roundedText(value, decimals) + " (" + word->second + ')';
    return roundedText(value, decimals);
}

tl::expected<double, QString> parseValue(const Item &item, const QString &text)
{
    const QString clean = folded(text);
    if (item.isBareAction())
        return clean == "1" ? Parsed(1) : tl::unexpected(Tr::tr("An action takes the value 1."));
    if (item.type == ValueType::Switch)
        return parseSwitch(clean);
    if (item.type == ValueType::Choice)
        return parseChoice(item, clean);
    return parseNumber(clean, item.unit);
}

tl::expected<std::vector<double>, QString> parseList(const Item &item, const QString &text)
{
    const QString clean = folded(text);
    std::vector<double> values;
    for (const QString &part : clean.split(clean.contains(';') ? ';' : ',')) {
        const Parsed value = parseNumber(part.trimmed(), item.unit);
        if (!value)
            return tl::unexpected(Tr::tr("Point %1: %2").arg(values.size() + 1).arg(value.error()));
        values.push_back(*value);
    }
    return values;
}

QString listText(const std::vector<double> &values)
{
    QByteArray text;
    for (const double value : values) {
        appendNumber(text, value, 0);
        text += ',';
    }
    return QString::fromLatin1(text.left(text.size() - 1));
}

double widen(float value)
{
    if (!std::isfinite(value))
        return notANumber;
    std::array<char, 32> buffer;
    const char *end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr;
    double widened = value;
    std::from_chars(buffer.data(), end, widened);
    return widened;
}

double withoutNoise(double value)
{
    constexpr int significantDigits = 13;
    std::array<char, 32> text{};
    const char *end = std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general,
                                    significantDigits)
                          .ptr;
    std::from_chars(text.data(), end, value);
    return value;
}

double roundTo(double value, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return std::round(value * scale) / scale;
}

} // namespace rigdeck
