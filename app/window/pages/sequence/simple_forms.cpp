#include "app/window/pages/sequence/simple_forms.h"

#include "devices/model/tr.h"
#include "devices/timeseries/formula.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

// These are in the order of SpanCall::titles().
constexpr std::array summaryForms = {"mean_of(%1)",
                                     "min_of(%1)",
                                     "max_of(%1)",
                                     "rms_of(%1)",
                                     "stdev_of(%1)",
                                     "integral_of(%1)",
                                     "integral_of(%1) / 3600",
                                     "first_of(%1)",
                                     "last_of(%1)"};
constexpr int integralKind = 5;
constexpr int hourlyIntegralKind = 6;

} // namespace

std::optional<Comparison> Comparison::in(const QString &expression)
{
    static const QRegularExpression form(R"(\A([^<>=!]+)(>=|<=|==|!=|>|<)([^<>=!&|?]*)\z)");
    const QRegularExpressionMatch match = form.match(expression);
    const std::optional<QString> name = soleNameIn(match.captured(1));
    return name ? std::optional(Comparison{*name, match.captured(2), match.captured(3).trimmed()})
                : std::nullopt;
}

QString Comparison::expression() const
{
    return Formula::spelling(name) + ' ' + sign + ' ' + other;
}

QStringList SpanCall::titles()
{
    return {Tr::tr("mean"),         Tr::tr("lowest"),    Tr::tr("highest"),
            Tr::tr("RMS"),          Tr::tr("deviation"), Tr::tr("integral (s)"),
            Tr::tr("integral (h)"), Tr::tr("first"),     Tr::tr("last")};
}

std::optional<SpanCall> SpanCall::in(const QString &expression)
{
    const std::optional<QString> name = soleNameIn(expression.section('(', 1).section(')', 0, -2));
    for (int kind = 0; name && kind < std::ssize(summaryForms); ++kind) {
        if (const SpanCall summary{kind, *name}; summary.expression() == expression.trimmed())
            return summary;
    }
    return std::nullopt;
}

QString SpanCall::expression() const
{
    return QString(summaryForms.at(kind)).arg(Formula::spelling(name));
}

QString SpanCall::unitFor(const QString &channelUnit) const
{
    if (kind != integralKind && kind != hourlyIntegralKind)
        return channelUnit;
    return channelUnit + (channelUnit.size() > 1 ? "·" : "") + (kind == integralKind ? 's' : 'h');
}

std::optional<QString> soleNameIn(const QString &expression)
{
    const QString text = expression.trimmed();
    const QString name =
        text.startsWith('{') && text.count('}') == 1 && text.endsWith('}') ? text.mid(1).chopped(1) : text;
    return !name.isEmpty() && (name != text || Formula::spelling(name) == text) ? std::optional(name)
                                                                                : std::nullopt;
}

} // namespace rigdeck
