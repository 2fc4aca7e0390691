#include "devices/model/option_field.h"

#include "devices/model/tr.h"

namespace rigdeck {

OptionField OptionField::text(const QString &key, const QString &label)
{
    return {key, label, Kind::Text};
}

OptionField OptionField::number(const QString &key, const QString &label)
{
    return {key, label, Kind::Number};
}

OptionField OptionField::flag(const QString &key, const QString &label)
{
    return {key, label, Kind::Flag};
}

OptionField OptionField::choice(const QString &key, const QString &label, std::vector<Choice> choices)
{
    return {.key = key, .label = label, .kind = Kind::Choice, .choices = std::move(choices)};
}

OptionField OptionField::period(int fallbackMs)
{
    return number("period_ms", Tr::tr("Polling period [ms]")).orElse(QString::number(fallbackMs));
}

OptionField OptionField::watchdog()
{
    return number("watchdog_s", Tr::tr("Watchdog [s]"))
        .proposing("3")
        .hinting(Tr::tr("The output stops this long after Rigdeck falls silent. Leave it empty for none."));
}

OptionField OptionField::orElse(const QString &value) &&
{
    fallback = value;
    return std::move(*this);
}

OptionField OptionField::proposing(const QString &value) &&
{
    proposal = value;
    return std::move(*this);
}

OptionField OptionField::hinting(const QString &text) &&
{
    hint = text;
    return std::move(*this);
}

OptionField OptionField::offering(std::function<QStringList(const QString &plugin)> find) &&
{
    findValues = std::move(find);
    return std::move(*this);
}

} // namespace rigdeck
