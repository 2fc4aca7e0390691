#pragma once

#include "devices/model/instrument.h"

#include "devices/session/engine_message.h"
#include <deque>

namespace rigdeck {

// How far a write had come when it ended.
struct WriteProgress
{
    bool wasProved = false;    // the write can energise, so Host::prove() was called
    bool wasSent = false;      // the driver had it, so it may have reached the instrument
    bool wasOvertaken = false; // by switching off
};

// Queues the writes to one driver, and is the only caller of its write(). It checks each command against the
// item's range, the rig's limits and the instrument's state, and makes sure that each ends as confirmed,
// refused or timed out. A command that can energise must also pass Host::prove(). A DeviceSession owns it, on
// the bus thread.
class WriteGate
{
public:
    // What the gate needs from its DeviceSession, which implements this interface.
    class Host
    {
    public:
        virtual ~Host() = default;
        // Confirms the ticket if this energising command may be written now.
        virtual void prove(const Command &command, const Ticket &proof) = 0;
        // While this is true, queued writes wait; switching off still goes ahead.
        virtual bool holdsWritesBack() const = 0;
        virtual void onWriteEnded(const WriteResult &result, const WriteProgress &progress) = 0;
    };

    WriteGate(const DeviceConfig &config, Driver &driver, Host &host, Scheduler &scheduler);

    void submit(const Command &command);
    // Ends every unfinished write, so that none can take effect later.
    void discardAll(const QString &reason);
    // Like discardAll(), but writes that switch off are allowed to finish.
    void discardForStop(const QString &reason);
    // Ends the writes that would switch on other instruments too.
    void discardReaching(const QString &reason);
    // True while a write that switches on or off is in progress.
    bool isSwitching() const;

    void setConnection(Connection connection) { m_connection = connection; }
    void setStopping(bool stopping) { m_stopping = stopping; }
    // Why nothing may be switched on, or nothing.
    void setInterlock(const QString &reason) { m_interlock = reason; }
    const QString &interlock() const { return m_interlock; }
    // Refuses every write from now on, as a replay requires.
    void refuseAllWrites() { m_isClosed = true; }
    void setRange(ItemId item, Range range) { m_instrumentRanges[item] = range; }

    std::optional<Range> range(ItemId item) const;
    // Why this write cannot be made in the present state, or nothing.
    QString obstacle(ItemId item, double value) const;

private:
    // A command in the queue, from its submission until its ticket closes.
    struct Write
    {
        Command command;
        Ticket ticket;
        std::shared_ptr<WriteProgress> progress;
        std::optional<Time> deadline{}; // set once its turn has come

        void cancel(const QString &reason) const;
    };

    std::optional<Range> instrumentRange(ItemId item) const;
    QString objection(const Command &command) const;
    QString valueObjection(const Command &command) const;
    bool energises(ItemId item, double value) const;
    bool skipsTheQueue(const Command &command) const;
    bool switchesOff(const Command &command) const;
    void overtake(const Command &newer);
    void discardIf(const QString &reason, const std::function<bool(const Write &)> &shouldDiscard);
    void begin(Write &write);
    void send(const Ticket &ticket, const std::shared_ptr<WriteProgress> &progress);
    void advance();

    const DeviceConfig &m_config;
    Driver &m_driver;
    Host &m_host;
    Scheduler &m_scheduler;
    std::map<ItemId, Range> m_instrumentRanges;
    std::deque<Write> m_writes;
    Connection m_connection = Connection::Disconnected;
    QString m_interlock;
    bool m_stopping = false;
    bool m_isClosed = false;
    Timer m_timer;
};

// What is wrong with a write whatever the state, or nothing. `range` is the instrument's own.
QString objectionToValue(const DeviceConfig &device, const Command &command, std::optional<Range> range);

} // namespace rigdeck
