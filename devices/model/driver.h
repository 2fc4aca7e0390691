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

    // The link is up. Must change no output, setpoint or motion.
    virtual void start() = 0;
    // The link has gone. Sends nothing more and forgets every command.
    virtual void halt() = 0;

    // Asked only while the instrument is online.
    virtual Condition condition() const = 0;
    // Why the instrument's state forbids this write, or nothing.
    virtual QString obstacle(ItemId /*item*/, double /*value*/) const { return {}; }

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
    // Makes the instrument safe, ahead of all other traffic, and repeats while the ticket is open.
    virtual void stop(const Ticket &ticket) { ticket.confirm(); }
    // Prepares for a clean disconnection, such as by restoring a watchdog.
    virtual void release(const Ticket &ticket) { ticket.confirm(); }

    // How long a write, a stop or a release may take.
    virtual Duration patience() const { return 3s; }
};

} // namespace rigdeck
