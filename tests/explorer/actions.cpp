#include "tests/explorer/actions.h"
#include "devices/links/catalogue.h"
#include "tests/explorer/drawn_run.h"

namespace rigdeck::explorer {
namespace {

// Draws the random actions of one scenario. It exists only during drawActions().
class ActionDrawer
{
public:
    ActionDrawer(World &world, Dice &dice) : m_world(world), m_dice(dice) {}

    // Most bugs show when two things happen close together, so half the gaps between actions are very short.
    std::vector<Action> draw()
    {
        using Kind = void (ActionDrawer::*)(StandIn &);
        const std::vector<std::pair<int, Kind>> weights = {
            {24, &ActionDrawer::switchOn},    {8, &ActionDrawer::write},      {12, &ActionDrawer::stopAll},
            {13, &ActionDrawer::sequence},    {14, &ActionDrawer::fault},     {9, &ActionDrawer::glitch},
            {10, &ActionDrawer::disturbance}, {6, &ActionDrawer::heat},       {3, &ActionDrawer::edit},
            {7, &ActionDrawer::endProgram},   {2, &ActionDrawer::clearFaults}};
        std::vector<Kind> kinds;
        for (const auto &[weight, kind] : weights)
            kinds.insert(kinds.end(), weight, kind);
        StandIn *standIn = m_dice.among(m_world.listed());
        m_at = m_dice.upTo(m_dice.percent(25) ? 100ms : 2500ms);
        for (int count = 2 + m_dice.below(8); count > 0; --count) {
            standIn = m_dice.percent(45) ? m_dice.among(m_world.listed()) : standIn;
            (this->*m_dice.among(kinds))(*standIn);
            m_at += m_dice.upTo(m_dice.among(std::array<Duration, 4>{40ms, 400ms, 1500ms, 4s}));
        }
        std::ranges::stable_sort(m_actions, {}, &Action::at);
        return m_actions;
    }

private:
    void add(Duration delay, const QString &text, std::function<void()> act)
    {
        m_actions.push_back({m_at + delay, text, std::move(act)});
    }

    // Adds an action that is skipped unless a program is running and takes requests.
    void addRequest(Duration delay, const QString &text, const std::function<void(Program &)> &request)
    {
        add(delay, text, [&world = m_world, request] {
            if (Program *program = world.availableProgram())
                request(*program);
        });
    }

    // The last digits of the time serve as the random number. Using the dice here would change the scenarios
    // of seeds that are already recorded.
    void setFromOutside(StandIn &standIn, const QString &writes)
    {
        const qint64 digits = m_at / 1us % 1000;
        const std::optional<Duration> giveUpAfter =
            digits % 3 == 0 ? std::optional<Duration>(2ms * digits) : std::nullopt;
        addRequest({},
                   "Another process sets " + standIn.name() + " to " + writes +
                       (giveUpAfter ? ", hears no verdict and gives up" : ""),
                   [=, &standIn](Program &program) { program.setFromOutside(standIn, writes, giveUpAfter); });
    }

    void send(StandIn &standIn, const QString &writes)
    {
        if (m_dice.percent(15))
            setFromOutside(standIn, writes);
        else if (m_dice.percent(25))
            addRequest({}, "A script sends " + standIn.name() + " the line " + writes,
                       [&standIn, writes](Program &program) { program.sendRemoteLine(standIn, writes); });
        else
            addRequest({}, "A person sets " + standIn.name() + " to " + writes,
                       [&standIn, writes](Program &program) { program.write(standIn, writes); });
    }

    void switchOn(StandIn &standIn)
    {
        const Repertoire &repertoire = standIn.repertoire;
        if (repertoire.switchOns.isEmpty())
            return;
        const bool startsWithAnother = !repertoire.otherWrites.isEmpty() && m_dice.percent(15);
        const QString first = startsWithAnother ? m_dice.among(repertoire.otherWrites) + ',' : QString();
        send(standIn, first + m_dice.among(repertoire.switchOns));
    }

    void write(StandIn &standIn)
    {
        if (const Repertoire &repertoire = standIn.repertoire; !repertoire.switchOff.isEmpty())
            send(standIn, m_dice.among(repertoire.otherWrites + QStringList{repertoire.switchOff}));
    }

    void stopAll(StandIn & /*standIn*/)
    {
        if (m_dice.percent(25))
            addRequest({}, "A person runs “rigdeck stop”", &Program::stopFromOutside);
        else
            addRequest({}, "A person presses Stop All", &Program::stopAll);
    }

    void sequence(StandIn &standIn)
    {
        const DrawnRun run(m_dice);
        addRequest({}, run.describe(standIn), [run, &standIn](Program &program) {
            program.runSequence(run.sequence(standIn), run.called(standIn));
        });
        for (int answer = 0; run.asksFirst && answer < 3; ++answer)
            addRequest(m_dice.upTo(4s), "A person answers the run's last prompt", &Program::answerPrompt);
        if (m_dice.percent(15))
            addRequest(m_dice.upTo(2s), "A person aborts the run", &Program::abortSequence);
    }

    void fault(StandIn &standIn)
    {
        const LinkConfig link{{}, linkTypeNamed(standIn.wire.entry()["type"].toString()), {}};
        const FaultName fault = m_dice.percent(25) ? FaultName{InjectedFault::PowerOff, "power-off", {}}
                                                   : m_dice.among(faultsPossibleOn(link));
        const auto set = [&world = m_world, &standIn, fault](bool isOn) {
            standIn.wire.setFault(standIn, fault.fault, isOn);
            if (fault.fault == InjectedFault::PowerOff)
                world.judge.onDisturbance(standIn);
        };
        add(m_dice.percent(15) ? -m_at : 0s, standIn.name() + " gets the fault " + fault.name,
            [set] { set(true); });
        if (m_dice.percent(65))
            add(m_dice.upTo(m_dice.percent(50) ? 600ms : 5s),
                standIn.name() + " loses the fault " + fault.name, [set] { set(false); });
    }

    void glitch(StandIn &standIn)
    {
        const int kind = m_dice.below(3);
        const int after = m_dice.below(m_dice.percent(50) ? 8 : 30);
        add({},
            QString("On the bus of %1, after %2 more messages, %3")
                .arg(standIn.name(), QString::number(after),
                     std::array{"a request is lost", "a reply is lost", "a unit is busy"}.at(kind)),
            [&standIn, kind, after] { standIn.wire.planGlitch(static_cast<Wire::Glitch>(1 + kind), after); });
        if (m_dice.percent(60))
            m_dice.percent(70) ? switchOn(standIn) : stopAll(standIn);
    }

    void disturbance(StandIn &standIn)
    {
        const std::vector<Disturbance> disturbances = standIn.disturbances();
        if (disturbances.empty())
            return;
        const Disturbance disturbance = m_dice.among(disturbances);
        add({}, standIn.name() + ' ' + disturbance.text, [&world = m_world, &standIn, disturbance] {
            if (standIn.hasPower()) {
                disturbance.happen();
                world.judge.onDisturbance(standIn);
            }
        });
    }

    void heat(StandIn & /*standIn*/)
    {
        if (m_world.alarms.empty())
            return;
        StandIn &sensor = *m_dice.among(m_world.alarms).sensor;
        add({}, "The sensor of " + sensor.name() + " gets hot", [&sensor] { sensor.temperature = 90; });
        if (m_dice.percent(40))
            add(m_dice.upTo(5s), "The sensor of " + sensor.name() + " cools",
                [&sensor] { sensor.temperature = 25; });
    }

    // A change of either the address or the period makes the engine create a new session for the device.
    void edit(StandIn &standIn)
    {
        const bool renames = m_dice.percent(60);
        addRequest({},
                   "A person edits the address or the period of " + standIn.name() +
                       (renames ? ", and renames it" : ""),
                   [&standIn, renames](Program &program) {
                       if (!program.mayEdit())
                           return;
                       if (renames)
                           standIn.entry["name"] = standIn.name() + 'x';
                       if (!standIn.isWhereListed())
                           standIn.entry["address"] = standIn.unit;
                       else if (standIn.model() != "dbc" && standIn.model() != "cu-tc16")
                           standIn.entry["period_ms"] = standIn.entry["period_ms"] == 250 ? 200 : 250;
                       program.applyEdit();
                   });
    }

    void endProgram(StandIn & /*standIn*/)
    {
        const int way = m_dice.below(3);
        if (way == 0)
            add({}, "Rigdeck is killed", [&world = m_world] { world.program.reset(); });
        else
            addRequest({}, way == 1 ? "A person leaves Rigdeck with Ctrl+C" : "Rigdeck's terminal hangs up",
                       [way](Program &program) { program.leave(way == 1); });
        const Duration pause = m_dice.upTo(4s);
        if (m_dice.percent(40))
            add(pause / 2, "A person runs “rigdeck stop”", [&world = m_world] {
                world.start(true);
                world.program->stopFromOutside();
                if (!world.availableProgram())
                    world.program->leave(false);
            });
        add(pause, "Rigdeck is started again", [&world = m_world] { world.start(false); });
    }

    void clearFaults(StandIn &standIn)
    {
        add({}, "A person clears the faults of " + standIn.name() + " at its panel",
            [&standIn] { standIn.recover(); });
        addRequest({}, "A person acknowledges the alarms", &Program::acknowledge);
    }

    World &m_world;
    Dice &m_dice;
    Duration m_at{};
    std::vector<Action> m_actions;
};

} // namespace

std::vector<Action> drawActions(World &world, Dice &dice)
{
    return ActionDrawer(world, dice).draw();
}

} // namespace rigdeck::explorer
