#include "app/cli/commands.h"

#include "app/cli/brief_visit.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

struct Assignment
{
    ItemAddress address;
    double value = 0;
};

tl::expected<Assignment, QString> parseAssignment(const RigConfig &config, const QString &text)
{
    if (!text.contains('='))
        return tl::unexpected(
            Tr::tr("“%1” has no value. Write NAME=VALUE, or NAME=1 for an action.").arg(text));
    const QString name = text.section('=', 0, 0);
    const auto address = config.find(name);
    if (!address)
        return tl::unexpected(address.error());
    const Item &item = config.item(*address);
    if (!item.isWritable())
        return tl::unexpected(name + ": " + Tr::tr("This item can only be read."));
    const auto value = parseValue(item, text.section('=', 1));
    if (!value)
        return tl::unexpected(name + ": " + value.error());
    return Assignment{*address, *value};
}

Verdict write(BriefVisit &visit, const BoundItem &bound, double value)
{
    Verdict verdict;
    const QObject context;
    QObject::connect(&bound.device(), &DeviceModel::writeFinished, &context,
                     [&verdict](const WriteResult &result) { verdict = result.verdict; });
    bound.device().write(bound.id(), value, Origin::CommandLine);
    visit.waitUntil([&] { return bound.state().pendingWrites == 0; });
    return verdict;
}

int apply(BriefVisit &visit, const Assignment &assignment)
{
    // A silent instrument is left to the gate, which still lets it be switched off or reset.
    visit.reach(assignment.address.device);
    const BoundItem bound(visit.rig().device(assignment.address.device), assignment.address.item);
    const Verdict verdict = write(visit, bound, assignment.value);
    if (!verdict.isConfirmed()) {
        printMessage(bound.fullName() + ": " + verdictText(bound.item(), verdict, 0));
        return Failed;
    }
    printResult(bound.fullName() + '=' +
                plainText(bound.item(), verdict.value, bound.state().rules.decimals));
    const Condition &condition = bound.device().status().condition;
    if (bound.item().energises && condition.energised && condition.stopsWhenLeft) {
        printMessage(
            Tr::tr("%1: The instrument's own time-out is armed, so it will stop when nothing talks to it.")
                .arg(bound.device().config().name));
    }
    return Done;
}

} // namespace

int runSet(const RigConfig &config, const QStringList &assignments)
{
    // All are checked first, so that a typing mistake in the last sends nothing.
    std::vector<Assignment> parsed;
    std::vector<ItemAddress> addresses;
    for (const QString &text : assignments) {
        const auto assignment = parseAssignment(config, text);
        if (!assignment) {
            printMessage(assignment.error());
            return BadUsage;
        }
        if (config.item(assignment->address).needsStream) {
            printMessage(
                Tr::tr(
                    "%1: refused. Motion needs a steady stream of commands, and “rigdeck set” exits at once. "
                    "Use the window to move a drive, and “rigdeck stop” to stop it.")
                    .arg(text.section('=', 0, 0)));
            return Failed;
        }
        parsed.push_back(*assignment);
        addresses.push_back(assignment->address);
    }

    BriefVisit visit(config);
    visit.connect(addresses);
    for (const Assignment &assignment : parsed) {
        if (const int status = apply(visit, assignment); status != Done)
            return status;
    }
    return Done;
}

} // namespace rigdeck
