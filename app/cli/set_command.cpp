#include "app/cli/command_spec.h"

#include "app/cli/console.h"
#include "app/cli/one_shot_session.h"
#include "app/config/expression.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

tl::expected<Command, QString> parseAssignment(const RigConfig &config, const QString &text)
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
    return commandFrom(item, {address->device, address->item, 0, Origin::CommandLine}, text.section('=', 1))
        .map_error([&name](const QString &error) { return name + ": " + error; });
}

QString objection(const Item &item, double value, bool consents)
{
    if (item.needsStream && !item.group.isEmpty())
        return Tr::tr(
                   "“rigdeck set” exits at once, so it cannot keep sending. Use “%1.send=1”, or the window.")
            .arg(item.group);
    if (item.needsStream) {
        return Tr::tr("Motion needs a steady stream of commands, and “rigdeck set” exits at once. Use the "
                      "window, a sequence or “rigdeck serve” to "
                      "move a drive, and “rigdeck stop” to stop it.");
    }
    return item.needsConsent(value) && !consents ? Tr::tr("%1 Add --yes to go ahead.").arg(item.caution)
                                                 : QString();
}

// Returns the devices whose readings feed an alarm that could stop the instrument. Those alarms must be
// evaluated before it is switched on.
std::vector<DeviceId> devicesGuarding(const RigConfig &config, const Command &command)
{
    const std::vector<DeviceId> reached = config.reachedBy({command.device, command.item});
    std::vector<DeviceId> devices;
    for (const AlarmRule &rule : config.alarms) {
        if (std::ranges::none_of(reached, [&](DeviceId id) { return rule.guards(config.devices[id].name); }))
            continue;
        const Expression expression = SymbolTable(config).compile(rule.when).value();
        for (const NamedItem &input : expression.inputs())
            devices.push_back(input.address.device);
    }
    return devices;
}

// Connects the devices that the alarms read, and waits for the alarms to start. A write that goes through an
// owner needs none of this, because the owner's alarms are already running.
void awaitInterlocks(OneShotSession &session, const std::vector<Command> &commands)
{
    Rig &rig = session.rig();
    std::vector<DeviceId> guards;
    for (const Command &command : commands) {
        if (!session.goesThroughOwner(command.device) &&
            rig.config().item({command.device, command.item}).isEnergisedBy(command.value))
            std::ranges::copy(devicesGuarding(rig.config(), command), std::back_inserter(guards));
    }
    if (guards.empty() || session.isInterrupted())
        return;
    rig.connectDevices(guards);
    // A rule's start-up always ends, in a result or in a trip, so the limit only has to exceed any window.
    session.waitFor(
        [&rig] {
            return !rig.alarms().empty() && std::ranges::none_of(rig.alarms(), &AlarmState::isStartingUp);
        },
        48h);
    printMessage(Tr::tr("The rig's alarms stop nothing once “rigdeck set” has ended. “record”, “run” and "
                        "“serve” keep watch."));
}

// Switching on needs an answer from every instrument that the write reaches. Switching off waits for none of
// the others.
std::vector<DeviceId> devicesNeededBy(const RigConfig &config, const Command &command)
{
    const ItemAddress address{command.device, command.item};
    return config.item(address).isEnergisedBy(command.value) ? config.reachedBy(address)
                                                             : std::vector{command.device};
}

int apply(OneShotSession &session, const QString &name, const Command &assignment)
{
    // A silent instrument is left to the gate, which still lets it be switched off or reset.
    for (const DeviceId device : devicesNeededBy(session.rig().config(), assignment))
        session.reach(device);
    const BoundItem bound(session.rig().device(assignment.device), assignment.item);
    if (session.isInterrupted()) {
        printMessage(bound.fullName() + ": " + Tr::tr("Not written, because the command was interrupted."));
        return Failed;
    }
    const Verdict verdict = session.await(bound, [&] {
        if (bound.item().type == ValueType::List)
            bound.device().writeList(bound.id(), assignment.list, Origin::CommandLine);
        else
            bound.device().write(bound.id(), assignment.value, Origin::CommandLine);
    });
    if (!verdict.isConfirmed()) {
        printMessage(bound.fullName() + ": " + verdictText(bound.item(), verdict, 0));
        return Failed;
    }
    printResult(assignmentText(name, bound, verdict.value));
    const Condition &condition = bound.device().status().condition;
    if (bound.item().energises && condition.energised && condition.stopsWhenLeft) {
        printMessage(
            Tr::tr("%1: The instrument's own time-out is armed, so it will stop when nothing talks to it.")
                .arg(bound.device().config().name));
    }
    return Done;
}

int runSet(const RigConfig &config, const ParsedArguments &arguments)
{
    const bool consents = arguments.has("--yes");
    // All are checked first, so that a typing mistake in the last sends nothing.
    std::vector<Command> parsed;
    std::vector<DeviceId> devices;
    for (const QString &text : arguments.texts("ASSIGNMENT")) {
        const auto assignment = parseAssignment(config, text);
        if (!assignment) {
            printMessage(assignment.error());
            return BadUsage;
        }
        if (const QString reason =
                objection(config.item({assignment->device, assignment->item}), assignment->value, consents);
            !reason.isEmpty()) {
            printMessage(text.section('=', 0, 0) + ": " + Tr::tr("refused. %1").arg(reason));
            return Failed;
        }
        parsed.push_back(*assignment);
        const ItemAddress address{assignment->device, assignment->item};
        // A global off that is not confirmed is followed up on each supply.
        std::ranges::copy(config.item(address).energises ? config.reachedBy(address)
                                                         : devicesNeededBy(config, *assignment),
                          std::back_inserter(devices));
    }

    OneShotSession session(config);
    // Releasing the rig discards the write that is under way, and follows a switch-on with a switch-off.
    session.catchSignals([&session] { session.rig().release(); });
    QObject::connect(&session.rig(), &Rig::eventOccurred, [](const Event &event) {
        if (event.kind == EventKind::Stop)
            printEvent(event);
    });
    session.connect(devices, std::ranges::all_of(parsed, [&config](const Command &each) {
                        return config.item({each.device, each.item}).isSwitchedOffBy(each.value);
                    }));
    awaitInterlocks(session, parsed);
    QStringList texts = arguments.texts("ASSIGNMENT");
    for (const Command &assignment : parsed) {
        if (const int status = apply(session, texts.takeFirst().section('=', 0, 0), assignment);
            status != Done)
            return status;
    }
    return Done;
}

} // namespace

CommandSpec setCommand()
{
    return {"set",
            Tr::tr("Write items in order, stopping at the first refusal"),
            {{"--yes", Tr::tr("Agree to writes that would otherwise be queried, such as a factory reset")},
             {.name = "ASSIGNMENT",
              .help = Tr::tr("NAME=VALUE, such as battery.voltage_setpoint=48"),
              .isRequired = true,
              .isRepeatable = true}},
            runSet};
}

} // namespace rigdeck
