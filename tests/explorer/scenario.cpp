#include "tests/explorer/scenario.h"

#include "tests/explorer/actions.h"

#include <QJsonDocument>

namespace rigdeck::explorer {
namespace {

// This is long enough for a link's back-off, the next poll of a silent unit, a drive's wind-down and a second
// attempt.
constexpr Duration maxRecovery = 30s;

bool never()
{
    return false;
}

// Ends all faults, and checks that Rigdeck then completes every stop that is still pending.
void settle(World &world)
{
    world.trace("All faults end.");
    world.endFaults();
    const auto isSettled = [&world] {
        return !world.program ||
               (world.availableProgram() && !world.program->isBusy() && !world.judge.isAnythingOwed());
    };
    world.runUntil(never, 100ms);
    if (!world.runUntil(isSettled, maxRecovery) && (!world.availableProgram() || world.program->isBusy()))
        world.judge.reportBreach(4, "a stop, a run or a disconnection never ends");
    world.judge.expectNothingOwed();
}

// A technician clears the instruments' faults, stops the rig and quits Rigdeck. Every watchdog must then have
// its original setting.
void shutDownRig(World &world)
{
    world.trace("A technician clears up.");
    world.program.reset();
    world.runUntil(never, 3600ms);
    for (const std::unique_ptr<StandIn> &standIn : world.standIns) {
        standIn->recover();
        standIn->temperature = 25;
    }
    world.start(false);
    const auto allAnswer = [&world] {
        return std::ranges::all_of(world.listed(), [&](const StandIn *each) {
            return !each->isWhereListed() || world.program->isOnline(*each);
        });
    };
    world.runUntil(allAnswer, 10s);
    world.program->stopAll();
    world.runUntil([&world] { return !world.program->isBusy(); }, maxRecovery);
    world.judge.expectNothingOwed();
    world.program->leave(true);
    if (!world.runUntil([&world] { return !world.program; }, maxRecovery))
        world.judge.reportBreach(4, "a stop, a run or a disconnection never ends");
    world.judge.expectWatchdogsRestored();
}

QString secondsText(Duration duration)
{
    return QString("%1 s").arg(toSeconds(duration), 7, 'f', 3);
}

} // namespace

ScenarioResult play(const Scenario &scenario, bool isTracing)
{
    Dice dice(scenario.seed);
    World world(dice);
    world.isTracing = isTracing;
    const std::vector<Action> actions = drawActions(world, dice);
    for (int index = 0; index < std::ssize(actions); ++index) {
        if (!scenario.leftOut.contains(index))
            world.clock.later(actions[index].at, [&world, &action = actions[index]] {
                world.trace(action.text + '.');
                action.act();
            });
    }
    world.start(false);
    const Duration last = actions.empty() ? 0s : actions.back().at;
    world.runUntil(never, last + dice.among(std::array<Duration, 4>{1s, 1s, 4s, 10s}));
    if (!world.judge.breach())
        settle(world);
    if (!world.judge.breach())
        shutDownRig(world);
    return {world.judge.breach(), world.judge.rareCounts(), world.clock.now() - EventClock::origin,
            static_cast<int>(actions.size())};
}

Scenario shorten(Scenario scenario)
{
    const ScenarioResult whole = play(scenario);
    for (int index = whole.actionCount - 1; whole.breach && index >= 0; --index) {
        scenario.leftOut.insert(index);
        if (const std::optional<Breach> breach = play(scenario).breach;
            !breach || breach->kind != whole.breach->kind)
            scenario.leftOut.erase(index);
    }
    return scenario;
}

QString storyOf(const Scenario &scenario)
{
    Dice dice(scenario.seed);
    World world(dice);
    QStringList lines;
    const QJsonObject rig = world.rigJson();
    for (const std::unique_ptr<StandIn> &standIn : world.standIns)
        lines << QString("  %1 is %2 and holds %3%4%5. %6")
                     .arg(standIn->name(), standIn->isOn() ? "on" : "off", QString::number(standIn->level()),
                          standIn->isListed ? "" : ", and the rig does not list it",
                          standIn->wire.echoes() ? ", and its adapter echoes" : "",
                          QJsonDocument(standIn->entry).toJson(QJsonDocument::Compact).left(200));
    for (const auto &rule : rig["alarms"].toArray())
        lines << "  The rig has the alarm " + QJsonDocument(rule.toObject()).toJson(QJsonDocument::Compact);
    const std::optional<Breach> breach = play(scenario).breach;
    const std::vector<Action> actions = drawActions(world, dice);
    for (int index = 0; index < std::ssize(actions); ++index) {
        if (!scenario.leftOut.contains(index))
            lines << "  " + secondsText(actions[index].at) + "  " + actions[index].text + '.';
    }
    if (breach)
        lines << QString("  %1  Rule %2 is broken at %3. %4.")
                     .arg(secondsText(breach->at), QString::number(breach->rule), breach->instrument,
                          breach->kind);
    return lines.join('\n');
}

} // namespace rigdeck::explorer
