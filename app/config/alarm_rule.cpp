#include "app/config/alarm_rule.h"

#include "app/config/expression.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

QString problemWithStopped(const QString &name, const RigConfig &rig)
{
    QStringList stoppable;
    for (const DeviceConfig &device : rig.devices) {
        if (device.takesPartInStop())
            stoppable << device.name;
    }
    return stoppable.contains(name) ? QString()
                                    : Tr::tr("“%1” is no instrument that can be stopped. These can: %2.")
                                          .arg(name, stoppable.join(", "));
}

} // namespace

std::optional<Threshold> Threshold::in(const QString &expression)
{
    static const QRegularExpression form(
        R"(\A\s*(?:\{([^}]+)\}|([^\s<>{}]+))\s*([<>])(=?)\s*([-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?)\s*\z)");
    const QRegularExpressionMatch match = form.match(expression);
    bool isNumber = false;
    const double level = match.captured(5).toDouble(&isNumber);
    if (!isNumber)
        return std::nullopt;
    return Threshold{match.captured(1) + match.captured(2), match.captured(3) == ">",
                     match.capturedLength(4) > 0, level};
}

QString Threshold::expression() const
{
    return Formula::spelling(channel) + (isAbove ? " >" : " <") + (includesLevel ? "= " : " ") +
           plainText(Item(), level, 0);
}

bool Threshold::isPassedBy(double value, double slack) const
{
    const double edge = withoutNoise(isAbove ? level - slack : level + slack);
    return (isAbove ? value > edge : value < edge) || (includesLevel && value == edge);
}

QStringList alarmActionNames()
{
    return {"warn", "stop", "stop_all"};
}

AlarmRule AlarmRule::read(FieldReader &fields)
{
    AlarmRule rule{fields.text("name"), fields.text("when")};
    rule.delay = fromSeconds(fields.optionalNumber("for_s", {0, 86'400}).value_or(0));
    rule.hysteresis = fields.optionalNumber("hysteresis", {0, 1e12}).value_or(0);
    // No default, since a misspelt key would turn an interlock into a warning.
    rule.action = static_cast<Action>(fields.choice("action", alarmActionNames()).value_or(0));
    rule.devices = fields.optionalTexts("devices").value_or(QStringList());
    if (rule.devices.isEmpty() == (rule.action == Action::Stop))
        fields.error("devices",
                     Tr::tr("The action “stop”, and no other, needs the names of the instruments to stop."));
    fields.warnOfUnknownKeys();
    return rule;
}

void checkAlarms(RigConfig &rig, std::vector<Finding> &findings)
{
    if (rig.alarms.empty())
        return;
    const SymbolTable symbols(rig);
    QStringList names;
    for (AlarmRule &rule : rig.alarms) {
        const auto complain = [&](const char *key, const QString &text, Severity severity = Severity::Fault) {
            if (!text.isEmpty())
                findings.push_back({severity, QString("alarms[%1].%2").arg(names.size()).arg(key),
                                    Tr::tr("The alarm “%1”: %2").arg(rule.name, text)});
        };
        if (names.contains(rule.name))
            complain("name", Tr::tr("The name “%1” is used twice. Give each its own.").arg(rule.name));
        if (const auto expression = symbols.compile(rule.when); !expression)
            complain("when", expression.error());
        else
            complain("when", expression->caution(), Severity::Warning);
        if (const std::optional<Threshold> threshold = Threshold::in(rule.when);
            threshold && symbols.names().contains(threshold->channel))
            rule.threshold = threshold;
        else if (rule.hysteresis > 0)
            complain("hysteresis", Tr::tr("Hysteresis needs the form “channel > number” or “channel < "
                                          "number”. Use a computed channel."));
        for (const QString &device : rule.devices)
            complain("devices", problemWithStopped(device, rig));
        names << rule.name;
    }
}

} // namespace rigdeck
