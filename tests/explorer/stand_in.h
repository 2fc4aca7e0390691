#pragma once

#include "devices/simulation/simulator.h"
#include "tests/explorer/dice.h"
#include "tests/explorer/event_clock.h"

#include <QJsonObject>

namespace rigdeck::explorer {

class Judge;
class Wire;

// What a user can ask of one kind of instrument. Writes are spelt "item=value,item=value".
struct Repertoire
{
    QStringList switchOns{};
    QString switchOff{};
    QStringList otherWrites{};
    QString limited{};       // the setting that the rig may limit
    double limit = 0;        // from minus this to plus this
    QString measured{};      // a channel that is 0 when off and above 5 after the first of the switchOns
    QString sensor{};        // a channel that shows the temperature
    bool isStreamed = false; // a command that was given once is sent again and again
};

// Something that happens at the instrument, without Rigdeck.
struct Mishap
{
    QString text;
    std::function<void()> happen;
};

// An instrument whose true state the judge can read. Each is written from its manual, apart from the drivers
// and the shipped simulators. The World owns them.
class StandIn
{
public:
    struct Context
    {
        EventClock &clock;
        Judge &judge;
        Dice &dice;
    };
    struct Watchdog
    {
        bool isArmed = false;
        int time = 0;

        bool operator==(const Watchdog &) const = default;
    };

    StandIn(const Context &context, Wire &wire) : wire(wire), m_clock(context.clock), m_judge(context.judge)
    {
    }
    virtual ~StandIn() = default;

    virtual bool isOn() const { return false; }
    // An output that is off but would come on without another command is not at rest.
    virtual bool isAtRest() const { return !isOn(); }
    // One that takes time to stop has been told to.
    virtual bool isStopping() const { return !isOn(); }
    // It is under the control of its own front panel.
    virtual bool isLocal() const { return false; }
    // Nothing that it sends shows whether it has stopped.
    virtual bool isMute() const { return false; }
    // It cannot be asked whether it is on.
    virtual bool hidesState() const { return isMute(); }
    // The highest value of the limited quantity that it would put out, with what it now holds.
    virtual double level() const { return 0; }
    // The value of the limited setting itself.
    virtual double setting() const { return level(); }
    virtual double measured() const { return isOn() ? level() : 0; }
    virtual std::optional<Watchdog> watchdog() const { return std::nullopt; }

    virtual std::vector<Mishap> mishaps() { return {}; }
    virtual void losePower() {}
    // A person puts it back in order at its own panel.
    virtual void recover() {}

    virtual void hear(const CanFrame & /*frame*/) {}
    virtual std::optional<QModbusResponse> respond(const QModbusRequest & /*request*/)
    {
        return std::nullopt;
    }
    virtual Duration replyDelay(const QModbusRequest & /*request*/) const { return 5ms; }

    bool hasPower() const { return !faults.contains(InjectedFault::PowerOff); }
    QString name() const { return entry["name"].toString(); }
    QString model() const { return entry["model"].toString(); }
    // The rig file has the address at which it now answers.
    bool isWhereListed() const { return model() != "register-map" || entry["address"].toInt() == unit; }
    bool sharesChainWith(const StandIn &other) const { return unit != 0 && unit == other.unit; }

    Wire &wire;
    QJsonObject entry; // in the rig file
    Repertoire repertoire;
    int unit = 0;            // on Modbus; the supplies of a chain share one
    bool isListed = true;    // in the rig
    bool isLimited = false;  // by the rig
    double temperature = 25; // at its sensor
    bool isSpareSensorOpen = false;
    InjectedFaults faults;
    Time lastTrouble; // when a fault last touched it

protected:
    EventClock &m_clock; // NOLINT(readability-identifier-naming)
    Judge &m_judge;      // NOLINT(readability-identifier-naming)
};

using StandIns = std::vector<std::unique_ptr<StandIn>>;

// Each adds one instrument, or one chain, in a state that is drawn from the dice.
void addPbw(const StandIn::Context &context, Wire &can, StandIns &all);
void addAbh3(const StandIn::Context &context, Wire &can, StandIns &all);
void addContactor(const StandIn::Context &context, Wire &can, StandIns &all);
void addThermocouples(const StandIn::Context &context, Wire &can, StandIns &all);
void addGenesys(const StandIn::Context &context, Wire &modbus, StandIns &all);
void addHeater(const StandIn::Context &context, Wire &modbus, StandIns &all);
void addRelay(const StandIn::Context &context, Wire &modbus, StandIns &all);

// The DBC file and the register maps that the entries name.
SideFiles describingFiles();

} // namespace rigdeck::explorer
