#include "devices/session/engine_message.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {

Severity DeviceStatus::severity() const
{
    if (problem.isEmpty())
        return condition.severity;
    // Losing contact with an output that was on is a fault, and not only a warning.
    return wasEnergised ? Severity::Fault : Severity::Warning;
}

tl::expected<Command, QString> commandFrom(const Item &item, Command command, const QString &text)
{
    if (item.type == ValueType::List) {
        return parseList(item, text).map([&command](const std::vector<double> &list) {
            command.list = list;
            return command;
        });
    }
    return parseValue(item, text).map([&command](double value) {
        command.value = value;
        return command;
    });
}

QString originText(Origin origin)
{
    switch (origin) {
    case Origin::Window:
        return Tr::tr("the window");
    case Origin::SettingsFile:
        return Tr::tr("a settings file");
    case Origin::Alarm:
        return Tr::tr("an alarm");
    case Origin::Sequence:
        return Tr::tr("a sequence");
    case Origin::Remote:
        return Tr::tr("a remote client");
    case Origin::CommandLine:
        break;
    }
    return Tr::tr("the command line");
}

} // namespace rigdeck
