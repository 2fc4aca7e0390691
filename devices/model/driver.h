#pragma once

#include "devices/model/ticket.h"

namespace rigdeck {

struct CanFrame;
class CanPort;
class ModbusPort;
struct DeviceConfig;

// A range of CAN identifiers or addresses that an instrument occupies on its link.
struct Claim
{
    enum class Space { StandardId, ExtendedId, NodeAddress, ModbusUnit, ChainAddress };

    Space space = Space::StandardId;
    int first = 0;
    int last = 0;
    QString key;            // the key in the rig file that sets these addresses
    bool shareable = false; // may overlap other shareable claims on the same link
    int scope = 0;          // claims can overlap only within one scope, such as one chain

    bool operator==(const Claim &) const = default;
    bool overlaps(const Claim &other) const
    {
        return space == other.space && scope == other.scope && first <= other.last && other.first <= last;
    }
    bool clashesWith(const Claim &other) const { return overlaps(other) && !(shareable && other.shareable); }
};

// A setting of an instrument's own watchdog, which switches its output off when Rigdeck falls silent.
struct WatchdogSetting
{
    bool isArmed = false;
    double time = 0; // in the unit of the instrument's item

    bool operator==(const WatchdogSetting &) const = default;
};

// What a driver declares about its instrument's watchdog. The session's WatchdogKeeper decides when to arm
// the watchdog and when to restore its earlier setting.
struct WatchdogFacts
{
    ItemId state = 0;
    ItemId time = 0;
    std::optional<double> wantedTime; // the time-out that the rig file asks for, if any
    bool changesWhileOn = false;      // the instrument accepts a new setting while its output is on
};

// The reason why a driver is asked to read items again.
enum class Refresh {
    Routine, // keeps an alarm's inputs up to date, so what the polls read anyway may be left out
    Awaited, // a decision waits for it
};

// The interface through which a driver reports values, connection state and events, on the driver's own
// thread. DeviceSession implements it for a running driver, and Phrases for describing traffic.
class DriverHost
{
public:
    virtual ~DriverHost() = default;

    // A value that is not finite is published as invalid.
    virtual void publish(ItemId item, double value, Time time) = 0;
    virtual void publishText(ItemId item, const QString &text) = 0;
    // The value is no longer known.
    virtual void forget(ItemId item) = 0;
    // What is published after this belongs to another measuring cycle, and so to another log row.
    virtual void nextCycle() = 0;
    // Sets the interval at which channels are expected. A channel turns stale after three intervals without a
    // sample, but never in less than a second.
    virtual void setPace(Duration pace) = 0;
    // These set properties that only the instrument can tell, such as ranges that follow from its ratings.
    virtual void setRange(ItemId item, Range range) = 0;
    virtual void setDecimals(ItemId item, int decimals) = 0;

    virtual void setOnline() = 0;
    virtual void setSilent(const QString &whatToCheck) = 0;
    virtual void report(EventKind kind, Severity severity, const QString &text) = 0;

    // Reports a frame of the wrong length, which may be the only clue to why the instrument seems silent.
    virtual void reportWrongLength(const CanFrame & /*frame*/) {}

    // Restores the earlier setting of a watchdog that Rigdeck has armed. A driver calls this when it is about
    // to lose contact with its instrument.
    virtual void restoreWatchdog(const Ticket &ticket) { ticket.confirm(); }

    virtual bool isOnline() const = 0;
    // The latest value, or NaN unless it is valid.
    virtual double value(ItemId item) const = 0;
};

// Everything that a driver is given when it is created.
struct DriverContext
{
    DriverHost &host;
    Scheduler &scheduler;
    CanPort *can = nullptr; // whichever the instrument's link offers
    ModbusPort *modbus = nullptr;
    bool mayArmWatchdog = true; // false for a program that exits straight after its writes
    const DeviceConfig &config;
    bool listensOnly = false; // true when decoding a trace: the driver sends nothing and runs no timer
};

// Speaks one instrument's protocol, and must never block. A DeviceSession owns it and runs it on the bus
// thread, or, for a recorded trace, on the thread that plays the trace.
class Driver
{
public:
    virtual ~Driver() = default;

    // Called when the user asks to connect. It comes before start(), and is not repeated after an outage.
    virtual void onConnect() {}
    // Called when the link is up. It must not change any output, setpoint or motion.
    virtual void start() = 0;
    // Called when the link has gone. The driver must send nothing more, and forget every command.
    virtual void halt() = 0;

    // Asked only while the instrument is online.
    virtual Condition condition() const = 0;
    // Why the instrument's state forbids this write, or nothing.
    virtual QString obstacle(ItemId /*item*/, double /*value*/) const { return {}; }
    // Whether a setting that has a rig limit, or a channel that shows such a setting, affects the output in
    // the instrument's present state. If in doubt, return true.
    virtual bool acts(ItemId /*setting*/) const { return true; }
    // Returns true for a write that can make power flow in the present state, although its Item is not marked
    // as energising because that holds only in some states.
    virtual bool mayEnergise(ItemId /*item*/, double /*value*/) const { return false; }

    // Only the WriteGate calls these. It makes one write at a time, except that switching off and streamed
    // values do not wait for their turn.
    virtual void write(ItemId /*item*/, double /*value*/, const Ticket & /*ticket*/) {}
    virtual void writeList(ItemId /*item*/, const std::vector<double> & /*values*/, const Ticket & /*ticket*/)
    {
    }
    // Called many times a second while a hold-to-run button is down, and once with false when it is released.
    virtual void hold(bool /*held*/) {}
    // Publishes a fetchable item afresh.
    virtual void read(ItemId /*item*/, const Ticket & /*ticket*/) {}
    // Publishes these items from requests that are made after this call. If the driver leaves an item out,
    // the session calls read() for a fetchable item, and waits for the next sample of a channel.
    virtual void refresh(const std::vector<ItemId> & /*items*/, Refresh /*kind*/, const Ticket &ticket)
    {
        ticket.confirm();
    }
    // Makes the instrument safe, ahead of other traffic. The driver must try again while the ticket is open.
    virtual void stop(const Ticket &ticket) { ticket.confirm(); }
    // Like stop(), but called when every instrument of the rig is being stopped.
    virtual void stopAll(const Ticket &ticket, bool /*isByPerson*/) { stop(ticket); }
    // Prepares for a clean disconnection.
    virtual void release(const Ticket &ticket) { ticket.confirm(); }

    virtual std::optional<WatchdogFacts> watchdog() const { return std::nullopt; }
    // Writes the watchdog setting, and confirms the ticket once the instrument has reported it back.
    virtual void setWatchdog(const WatchdogSetting & /*setting*/, const Ticket & /*ticket*/) {}

    // How long a write, a stop or a release may take.
    virtual Duration patience() const { return 3s; }
};

} // namespace rigdeck
