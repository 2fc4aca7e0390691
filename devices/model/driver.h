#pragma once

#include "devices/model/ticket.h"

namespace rigdeck {

struct CanFrame;
class CanPort;
class ModbusPort;
struct DeviceConfig;

// Addresses that an instrument occupies on its link.
struct Claim
{
    enum class Space { StandardId, ExtendedId, NodeAddress, ModbusUnit, ChainAddress };

    Space space = Space::StandardId;
    int first = 0;
    int last = 0;
    QString key;            // the rig file's key that moves it
    bool shareable = false; // may overlap other shareable claims on the same link
    int scope = 0;          // claims meet only within one scope, such as one chain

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

// What a driver declares about that watchdog. The session decides when it is armed and put back.
struct WatchdogFacts
{
    ItemId state = 0;
    ItemId time = 0;
    std::optional<double> wantedTime; // what the rig asks for, if it does
    bool changesWhileOn = false;      // the instrument accepts a new setting while its output is on
};

enum class Refresh {
    Routine, // keeps an alarm's inputs up to date, so what the polls read anyway may be left out
    Awaited, // a decision waits for it
};

// What a driver tells the rest of the program.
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
    // How often channels are due. They turn stale after three of these, and never within a second.
    virtual void setPace(Duration pace) = 0;
    // For what is known only from the instrument, such as ranges that follow from its ratings.
    virtual void setRange(ItemId item, Range range) = 0;
    virtual void setDecimals(ItemId item, int decimals) = 0;

    virtual void setOnline() = 0;
    virtual void setSilent(const QString &whatToCheck) = 0;
    virtual void report(EventKind kind, Severity severity, const QString &text) = 0;

    // Such a frame may be all that there is to tell of why the instrument seems silent.
    virtual void reportWrongLength(const CanFrame & /*frame*/) {}

    // Puts back a watchdog that Rigdeck has armed, for a driver that is about to lose its instrument.
    virtual void restoreWatchdog(const Ticket &ticket) { ticket.confirm(); }

    virtual bool isOnline() const = 0;
    // The latest value, or NaN unless it is valid.
    virtual double value(ItemId item) const = 0;
};

struct DriverContext
{
    DriverHost &host;
    Scheduler &scheduler;
    CanPort *can = nullptr; // whichever the instrument's link offers
    ModbusPort *modbus = nullptr;
    bool mayArmWatchdog = true; // false for a program that exits straight after its writes
    const DeviceConfig &config;
    bool listensOnly = false; // to a trace: the driver asks nothing and runs no timer
};

// The conversation with one instrument. Runs on the bus thread and never waits.
class Driver
{
public:
    virtual ~Driver() = default;

    // A person has asked to connect. It comes before start(), and not again after an outage.
    virtual void onConnect() {}
    // The link is up. Must change no output, setpoint or motion.
    virtual void start() = 0;
    // The link has gone. Sends nothing more and forgets every command.
    virtual void halt() = 0;

    // Asked only while the instrument is online.
    virtual Condition condition() const = 0;
    // Why the instrument's state forbids this write, or nothing.
    virtual QString obstacle(ItemId /*item*/, double /*value*/) const { return {}; }
    // Whether a limited setting, or a channel that shows one, bears on the output in the instrument's present
    // state. If in doubt, it does.
    virtual bool acts(ItemId /*setting*/) const { return true; }
    // For a write that can make power flow only in some states, and whose item therefore does not say so.
    virtual bool mayEnergise(ItemId /*item*/, double /*value*/) const { return false; }

    // Called by the gate alone, for one write at a time, except that switching off and streamed values
    // do not wait.
    virtual void write(ItemId /*item*/, double /*value*/, const Ticket & /*ticket*/) {}
    virtual void writeList(ItemId /*item*/, const std::vector<double> & /*values*/, const Ticket & /*ticket*/)
    {
    }
    // Comes many times a second while a hold-to-run button is down, and once with false when it is let go.
    virtual void hold(bool /*held*/) {}
    // Publishes a fetchable item afresh.
    virtual void read(ItemId /*item*/, const Ticket & /*ticket*/) {}
    // Publishes these items from requests that are made after this call. Whatever it leaves out, the session
    // reads if it is fetchable, and waits for if it is a channel.
    virtual void refresh(const std::vector<ItemId> & /*items*/, Refresh /*kind*/, const Ticket &ticket)
    {
        ticket.confirm();
    }
    // Makes the instrument safe, ahead of all other traffic, and repeats while the ticket is open.
    virtual void stop(const Ticket &ticket) { ticket.confirm(); }
    // The same, when every instrument of the rig is being stopped.
    virtual void stopAll(const Ticket &ticket, bool /*isByPerson*/) { stop(ticket); }
    // Prepares for a clean disconnection.
    virtual void release(const Ticket &ticket) { ticket.confirm(); }

    virtual std::optional<WatchdogFacts> watchdog() const { return std::nullopt; }
    // Confirms once the instrument has shown the setting.
    virtual void setWatchdog(const WatchdogSetting & /*setting*/, const Ticket & /*ticket*/) {}

    // How long a write, a stop or a release may take.
    virtual Duration patience() const { return 3s; }
};

} // namespace rigdeck
