#pragma once

#include "devices/simulation/simulator.h"
#include "tests/explorer/dice.h"
#include "tests/explorer/event_clock.h"

#include <QJsonObject>

namespace rigdeck::explorer {

class Judge;
class Wire;

// What a user can ask of one kind of instrument. Writes have the form "item=value,item=value".
struct Repertoire
{
    QStringList switchOns{};
    QString switchOff{};
    QStringList otherWrites{};
    QString limited{};       // the setting that the rig may limit
    double limit = 0;        // the rig then allows values from -limit to +limit
    QString measured{};      // a channel that is 0 when off and above 5 after the first of the switchOns
    QString sensor{};        // a channel that shows the temperature
    bool isStreamed = false; // a command that was given once is sent again and again
};

// Something that happens at the instrument without Rigdeck's doing, such as a turned knob or a tripped
// protection.
struct Disturbance
{
    QString text;
    std::function<void()> happen;
};

// A simulated instrument whose true state the judge can read. Each is written from its manual, independently
// of the drivers and the shipped simulators. The World owns them.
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
    // Returns whether it is off, or has been told to stop and is still slowing down.
    virtual bool isStopping() const { return !isOn(); }
    // Returns whether it is controlled from its own front panel.
    virtual bool isLocal() const { return false; }
    // Returns true if nothing that it sends shows whether it has stopped.
    virtual bool cannotConfirmStop() const { return false; }
    // Returns true if it cannot be asked whether it is on.
    virtual bool hidesState() const { return cannotConfirmStop(); }
    // Returns the highest value of the limited quantity that it would put out with its present settings.
    virtual double level() const { return 0; }
    // Returns the value of the limited setting itself.
    virtual double setting() const { return level(); }
    virtual double measured() const { return isOn() ? level() : 0; }
    virtual std::optional<Watchdog> watchdog() const { return std::nullopt; }

    virtual std::vector<Disturbance> disturbances() { return {}; }
    virtual void losePower() {}
    // Clears its faults, as a person would at its panel.
    virtual void recover() {}

    virtual void receive(const CanFrame & /*frame*/) {}
    virtual std::optional<QModbusResponse> respond(const QModbusRequest & /*request*/)
    {
        return std::nullopt;
    }
    virtual Duration replyDelay(const QModbusRequest & /*request*/) const { return 5ms; }

    bool hasPower() const { return !faults.contains(InjectedFault::PowerOff); }
    QString name() const { return entry["name"].toString(); }
    QString model() const { return entry["model"].toString(); }
    // Returns whether the rig file has the address at which it now answers.
    bool isWhereListed() const { return model() != "register-map" || entry["address"].toInt() == unit; }
    bool sharesChainWith(const StandIn &other) const { return unit != 0 && unit == other.unit; }

    Wire &wire;
    QJsonObject entry; // its entry in the rig file
    Repertoire repertoire;
    int unit = 0;            // its Modbus unit, which a chain's supplies share; 0 on CAN
    bool isListed = true;    // whether the rig file lists it
    bool isLimited = false;  // whether the rig file limits it
    double temperature = 25; // at its sensor
    bool isSpareSensorOpen = false;
    InjectedFaults faults;
    Time lastFaultTime; // when an injected fault last affected it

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

// Returns the DBC file and the register maps that the entries name.
SideFiles descriptionFiles();

} // namespace rigdeck::explorer
