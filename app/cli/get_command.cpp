#include "app/cli/commands.h"

#include "app/cli/brief_visit.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

// From when the instrument has answered. Some values come only once a second.
constexpr Duration longestWaitForValue = 3500ms;

tl::expected<ItemAddress, QString> findReadable(const RigConfig &config, const QString &name)
{
    auto address = config.find(name);
    if (address && config.item(*address).role == Role::Action)
        return tl::unexpected(
            Tr::tr("%1 is an action and has no value. Use it with “rigdeck set”.").arg(name));
    return address;
}

bool hasValue(const ItemState &state)
{
    return state.quality == Quality::Valid || state.quality == Quality::Invalid;
}

} // namespace

int runGet(const RigConfig &config, const QStringList &names)
{
    std::vector<ItemAddress> addresses;
    for (const QString &name : names) {
        const auto address = findReadable(config, name);
        if (!address) {
            printMessage(address.error());
            return BadUsage;
        }
        addresses.push_back(*address);
    }

    BriefVisit visit(config);
    visit.connect(addresses);
    int status = Done;
    std::map<DeviceId, Time> deadlines;
    for (const ItemAddress &address : addresses) {
        if (!visit.reach(address.device)) {
            status = Failed;
            continue;
        }
        const BoundItem bound(visit.rig().device(address.device), address.item);
        const ItemState &state = bound.state();
        const Time deadline =
            deadlines.emplace(address.device, Clock::now() + longestWaitForValue).first->second;
        if (!visit.waitUntil([&] { return hasValue(state); }, deadline - Clock::now())) {
            printMessage(Tr::tr("%1: The instrument answers, but does not report this value. %2")
                             .arg(bound.fullName(), bound.device().status().condition.fault)
                             .trimmed());
            status = Failed;
        } else if (bound.item().type == ValueType::Text) {
            printResult(bound.fullName() + '=' + state.text.simplified());
        } else {
            printResult(bound.fullName() + '=' + plainText(bound.item(), state.value, state.rules.decimals));
        }
    }
    return status;
}

} // namespace rigdeck
