#include "app/cli/commands.h"

#include "app/cli/brief_visit.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

struct Assignment
{
    ItemAddress address;
    std::vector<double> values; // one, unless the item is a list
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
    const auto values =
        item.type == ValueType::List
            ? parseList(item, text.section('=', 1))
            : parseValue(item, text.section('=', 1)).map([](double value) { return std::vector{value}; });
    if (!values)
        return tl::unexpected(name + ": " + values.error());
    return Assignment{*address, *values};
}

QString objection(const Item &item, double value, bool consents)
{
    if (item.needsStream && !item.group.isEmpty())
        return Tr::tr(
                   "“rigdeck set” exits at once, so it cannot keep sending. Use “%1.send=1”, or the window.")
            .arg(item.group);
    if (item.needsStream) {
        return Tr::tr(
            "Motion needs a steady stream of commands, and “rigdeck set” exits at once. Use the window to "
            "move a drive, and “rigdeck stop” to stop it.");
    }
    return item.needsConsent(value) && !consents ? Tr::tr("%1 Add --yes to go ahead.").arg(item.caution)
                                                 : QString();
}

int apply(BriefVisit &visit, const Assignment &assignment)
{
    // A silent instrument is left to the gate, which still lets it be switched off or reset.
    visit.reach(assignment.address.device);
    const BoundItem bound(visit.rig().device(assignment.address.device), assignment.address.item);
    const Verdict verdict = visit.await(bound, [&] {
        if (bound.item().type == ValueType::List)
            bound.device().writeList(bound.id(), assignment.values, Origin::CommandLine);
        else
            bound.device().write(bound.id(), assignment.values.front(), Origin::CommandLine);
    });
    if (!verdict.isConfirmed()) {
        printMessage(bound.fullName() + ": " + verdictText(bound.item(), verdict, 0));
        return Failed;
    }
    printResult(assignmentText(bound, verdict.value));
    const Condition &condition = bound.device().status().condition;
    if (bound.item().energises && condition.energised && condition.stopsWhenLeft) {
        printMessage(
            Tr::tr("%1: The instrument's own time-out is armed, so it will stop when nothing talks to it.")
                .arg(bound.device().config().name));
    }
    return Done;
}

} // namespace

int runSet(const RigConfig &config, const QStringList &assignments, bool consents)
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
        if (const QString reason =
                objection(config.item(assignment->address), assignment->values.front(), consents);
            !reason.isEmpty()) {
            printMessage(text.section('=', 0, 0) + ": " + Tr::tr("refused. %1").arg(reason));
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
