#pragma once

#include "tests/explorer/program.h"
#include "tests/explorer/wire.h"

namespace rigdeck::explorer {

// Owns everything in one scenario: the clock, the buses, the stand-ins, the rig file, the judge and the
// program that is running, if one is. The constructor draws the rig from the dice.
class World
{
public:
    explicit World(Dice &dice);

    QJsonObject rigJson() const;
    RigConfig config() const;
    RigEngine::Context context(bool isOneShot);
    StandIn &standInNamed(const QString &name) const;
    std::vector<StandIn *> listed() const;

    // Runs until the condition holds, the time is up or the judge has found a breach. Returns the condition.
    bool runUntil(const std::function<bool()> &condition, Duration limit);
    // Starts a program unless one is running.
    void start(bool isOneShot);
    // Returns the running program if it takes requests, and otherwise null.
    Program *availableProgram() const
    {
        return program && program->takesRequests() ? program.get() : nullptr;
    }
    void endFaults();
    void trace(const QString &text) const;

    EventClock clock;
    std::vector<DrawnAlarm> alarms;
    StandIns standIns;
    std::vector<std::unique_ptr<Wire>> wires;
    Judge judge{clock, standIns, alarms};
    std::unique_ptr<Program> program;
    bool isTracing = false;

private:
    std::shared_ptr<WatchdogNotes> m_watchdogNotes = std::make_shared<WatchdogNotes>();

    Wire &wireOf(Wire::Kind kind, Dice &dice);
    void addInstrument(Dice &dice);
    void completeEntry(StandIn &standIn, Dice &dice) const;
    void addAlarm(Dice &dice);
};

} // namespace rigdeck::explorer
