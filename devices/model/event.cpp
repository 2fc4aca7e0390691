#include "devices/model/event.h"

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
