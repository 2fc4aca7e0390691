#include "devices/model/notice.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <array>

namespace rigdeck {
namespace {

// In the order of EventKind.
constexpr std::array kindNames = {"write", "connection", "fault", "warning",  "stop", "log",
                                  "info",  "note",       "alarm", "sequence", "check"};

} // namespace

const char *kindName(EventKind kind)
{
    return kindNames.at(static_cast<std::size_t>(kind));
}

EventKind kindNamed(const QByteArray &name)
{
    const auto *found = std::find(kindNames.begin(), kindNames.end(), name);
    return found == kindNames.end() ? EventKind::Info : static_cast<EventKind>(found - kindNames.begin());
}

Severity DeviceStatus::severity() const
{
    if (problem.isEmpty())
        return condition.severity;
    // An output that was on and is now out of sight is more than a warning.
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

QString verdictText(const Item &item, const Verdict &verdict, int decimals)
{
    switch (verdict.outcome) {
    case Outcome::Confirmed:
        if (item.type == ValueType::List || item.isBareAction())
            return Tr::tr("confirmed");
        return Tr::tr("confirmed as %1").arg(withUnit(plainText(item, verdict.value, decimals), item.unit));
    case Outcome::Refused:
        return Tr::tr("refused. %1").arg(verdict.reason);
    case Outcome::TimedOut:
        break;
    }
    return Tr::tr("timed out. %1").arg(verdict.reason);
}

} // namespace rigdeck
