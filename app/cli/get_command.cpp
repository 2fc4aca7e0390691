#include "app/cli/commands.h"

#include "app/cli/brief_visit.h"
#include "devices/model/tr.h"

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

bool print(BriefVisit &visit, const BoundItem &bound, Time deadline)
{
    const Item &item = bound.item();
    if (item.unreported && !hasValue(bound.state())) {
        printMessage(bound.fullName() + ": " + Tr::tr("The instrument cannot be asked for this."));
        return false;
    }
    // A flag is fetched by way of its word.
    const BoundItem source(bound.device(), item.bitOf ? item.bitOf->word : bound.id());
    if (source.item().fetchable && !hasValue(source.state())) {
        const Verdict verdict = visit.await(source, [&] { source.device().fetch(source.id()); });
        if (!verdict.isConfirmed()) {
            printMessage(bound.fullName() + ": " + verdict.reason);
            return false;
        }
    }
    if (!visit.waitUntil([&] { return hasValue(bound.state()); }, deadline - Clock::now())) {
        printMessage(Tr::tr("%1: The instrument answers, but does not report this value. %2")
                         .arg(bound.fullName(), bound.device().status().condition.fault)
                         .trimmed());
        return false;
    }
    printResult(assignmentText(bound, bound.value()));
    return true;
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
        const BoundItem bound(visit.rig().device(address.device), address.item);
        if (!visit.reach(address.device) ||
            !print(visit, bound,
                   deadlines.emplace(address.device, Clock::now() + longestWaitForValue).first->second))
            status = Failed;
    }
    return status;
}

} // namespace rigdeck
