#include "tests/explorer/world.h"

#include "app/config/rig_file.h"

#include <iostream>

namespace rigdeck::explorer {

World::World(Dice &dice)
{
    for (int count = dice.among(std::array{1, 1, 2, 2, 2, 3, 3, 4}); count > 0; --count)
        addInstrument(dice);
    for (const std::unique_ptr<StandIn> &standIn : standIns)
        completeEntry(*standIn, dice);
    for (int count = dice.among(std::array{0, 0, 1, 1, 2}); count > 0; --count)
        addAlarm(dice);
    judge.begin();
}

Wire &World::wireOf(Wire::Kind kind, Dice &dice)
{
    const auto found = std::ranges::find(wires, kind, &Wire::kind);
    return found != wires.end() ? **found
                                : *wires.emplace_back(std::make_unique<Wire>(clock, dice, kind, standIns));
}

void World::addInstrument(Dice &dice)
{
    using enum Wire::Kind;
    struct Choice
    {
        void (*add)(const StandIn::Context &, Wire &, StandIns &);
        Wire::Kind kind;
    };
    constexpr std::array<Choice, 12> choices = {{{addPbw, Can},
                                                 {addPbw, Can},
                                                 {addAbh3, Can},
                                                 {addContactor, Can},
                                                 {addThermocouples, Can},
                                                 {addGenesys, Tcp},
                                                 {addGenesys, Tcp},
                                                 {addGenesys, Tcp},
                                                 {addHeater, Tcp},
                                                 {addHeater, Serial},
                                                 {addHeater, Serial},
                                                 {addRelay, Serial}}};
    const Choice choice = dice.among(choices);
    choice.add({clock, judge, dice}, wireOf(choice.kind, dice), standIns);
}

void World::completeEntry(StandIn &standIn, Dice &dice) const
{
    const auto number =
        std::ranges::find(standIns, &standIn, &std::unique_ptr<StandIn>::get) - standIns.begin();
    standIn.entry["name"] = standIn.model().remove('-').left(4) + '_' + QString::number(number);
    standIn.entry["link"] = standIn.wire.entry()["name"];
    const Repertoire &repertoire = standIn.repertoire;
    standIn.isLimited = standIn.isListed && !repertoire.limited.isEmpty() && dice.percent(55);
    if (standIn.isLimited)
        standIn.entry["limits"] =
            QJsonObject{{repertoire.limited, QJsonArray{-repertoire.limit, repertoire.limit}}};
    if (standIn.watchdog() && dice.percent(45))
        standIn.entry["watchdog_s"] = 3;
    if (repertoire.switchOns.isEmpty() && dice.percent(25))
        standIn.entry["optional"] = true;
}

void World::addAlarm(Dice &dice)
{
    std::vector<StandIn *> sensors = listed();
    std::erase_if(sensors, [](const StandIn *each) { return each->repertoire.sensor.isEmpty(); });
    StandIn *target = dice.among(listed());
    if (sensors.empty())
        return;
    DrawnAlarm alarm{"alarm" + QString::number(alarms.size()), dice.among(sensors),
                     dice.among(std::array{"500 > %1 > 60", "moving_mean(%1, 0.5) > 60",
                                           "rate(%1, 20) > 99 || %1 > 60", "%1 > 60", "%1 > 60"}),
                     static_cast<AlarmRule::Action>(dice.below(3)), target};
    if (alarm.action == AlarmRule::Action::Stop && target->repertoire.switchOns.isEmpty())
        alarm.action = AlarmRule::Action::StopAll;
    if (alarm.action == AlarmRule::Action::Warn && alarm.sensor->model() == "dbc")
        alarm.form = "%1 > 60 || %2.State.Spare > 60";
    alarms.push_back(alarm);
}

QJsonObject World::rigJson() const
{
    QJsonArray links;
    for (const std::unique_ptr<Wire> &wire : wires)
        links << wire->entry();
    QJsonArray devices;
    for (const StandIn *standIn : listed())
        devices << standIn->entry;
    QJsonArray rules;
    for (const DrawnAlarm &alarm : alarms) {
        const QString sensor = alarm.sensor->name();
        QJsonObject rule{{"name", alarm.name},
                         {"when", QString(alarm.form)
                                      .replace("%1", "%2." + alarm.sensor->repertoire.sensor)
                                      .replace("%2", sensor)},
                         {"action", alarmActionNames()[static_cast<int>(alarm.action)]}};
        if (alarm.action == AlarmRule::Action::Stop)
            rule["devices"] = QJsonArray{alarm.target->name()};
        rules << rule;
    }
    return {{"links", links}, {"devices", devices}, {"alarms", rules}};
}

RigConfig World::config() const
{
    static const SideFiles files = descriptionFiles();
    ExaminedRig examined = examineRig(rigJson(), "explorer", files);
    for (const Finding &finding : examined.findings) {
        if (finding.severity == Severity::Fault)
            qFatal("The drawn rig is not sound: %s", qPrintable(finding.path + ": " + finding.text));
    }
    return std::move(examined.rig);
}

RigEngine::Context World::context(bool isOneShot)
{
    return {isOneShot, clock,
            [this](const LinkConfig &config, Scheduler &) {
                const auto nameOf = [](const auto &wire) { return wire->entry()["name"].toString(); };
                return (*std::ranges::find(wires, config.name, nameOf))->createLink();
            },
            m_watchdogNotes};
}

StandIn &World::standInNamed(const QString &name) const
{
    return **std::ranges::find(standIns, name, &StandIn::name);
}

std::vector<StandIn *> World::listed() const
{
    std::vector<StandIn *> found;
    for (const std::unique_ptr<StandIn> &standIn : standIns) {
        if (standIn->isListed)
            found.push_back(standIn.get());
    }
    return found;
}

bool World::runUntil(const std::function<bool()> &condition, Duration limit)
{
    const Time end = clock.now() + limit;
    while (!judge.breach() && !condition() && clock.step(end)) {
        judge.afterEvent();
        if (program && program->hasLeft())
            program.reset();
    }
    return condition();
}

void World::start(bool isOneShot)
{
    if (!program)
        program = std::make_unique<Program>(*this, isOneShot);
}

void World::endFaults()
{
    for (const std::unique_ptr<Wire> &wire : wires)
        wire->endFaults();
}

void World::trace(const QString &text) const
{
    if (isTracing)
        std::cout << QString("%1  %2\n")
                         .arg(toSeconds(clock.now() - EventClock::origin), 8, 'f', 3)
                         .arg(text)
                         .toStdString();
}

} // namespace rigdeck::explorer
