#include "app/sequences/variable.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/timeseries/result_table.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

constexpr qsizetype maxTextLength = 1000;

// A choice that is a number stands for that number, and any other for its position.
tl::expected<Value, QString> choiceAmong(const QStringList &choices, const QString &typed)
{
    const bool areNumbers = std::ranges::all_of(choices, [](const QString &each) {
        bool isNumber = false;
        each.toDouble(&isNumber);
        return isNumber;
    });
    const auto number = parseValue(Item(), typed);
    for (qsizetype index = 0; index < choices.size(); ++index) {
        const QString &choice = choices[index];
        if (choice == typed || (areNumbers && number && *number == choice.toDouble()))
            return Value{areNumbers ? choice.toDouble() : static_cast<double>(index), choice};
    }
    return tl::unexpected(Tr::tr("“%1” is not one of: %2.").arg(typed, choices.join(", ")));
}

} // namespace

QString Value::plain() const
{
    return text.isEmpty() ? plainText(Item(), number, 0) : text;
}

QStringList Variable::typeNames()
{
    return {"number", "text", "choice"};
}

QString Variable::rangeText() const
{
    const auto textOf = [](std::optional<double> end) {
        return end ? plainText(Item(), *end, 0) : QString();
    };
    if (type == Type::Choice)
        return choices.join(", ");
    return withUnit(limitsText(textOf(min), textOf(max)), unit).trimmed();
}

tl::expected<Value, QString> Variable::parse(const QString &typed) const
{
    const QString text = typed.trimmed();
    if (text.isEmpty() || text.size() > maxTextLength)
        return tl::unexpected(text.isEmpty() ? Tr::tr("Give a value.")
                                             : Tr::tr("The text is too long. Shorten it."));
    if (type == Type::Text)
        return Value{notANumber, text};
    if (type == Type::Choice)
        return choiceAmong(choices, text);
    return parseValue(Item::number({}, {}, unit, 0), text).and_then([this](double number) {
        return accept({number});
    });
}

tl::expected<Value, QString> Variable::accept(const Value &value) const
{
    if (type != Type::Number || !value.text.isEmpty())
        return parse(value.plain());
    if (value.number < min.value_or(value.number) || value.number > max.value_or(value.number))
        return tl::unexpected(Tr::tr("%1 is outside the range of %2.").arg(value.plain(), rangeText()));
    return value;
}

Variable variableNamed(const QString &heading)
{
    static const QRegularExpression withBrackets(R"(\A([^\[]*)\[(.*)\]\s*\z)");
    const QRegularExpressionMatch match = withBrackets.match(heading);
    return {(match.hasMatch() ? match.captured(1) : heading).trimmed(), {}, match.captured(2).simplified()};
}

} // namespace rigdeck
