#pragma once

#include "devices/model/instrument.h"

#include <deque>

namespace rigdeck {

// The only way to a driver's write(). Checks each command against the item's range, the rig's limits
// and the instrument's state, and sees to it that each ends as confirmed, refused or timed out.
class WriteGate
{
public:
    using Listener = std::function<void(const WriteResult &)>;

    WriteGate(const DeviceConfig &config, Driver &driver, const DriverHost &host, Scheduler &scheduler,
              Listener listener);

    void submit(const Command &command);
    // Ends every unfinished write, so that none can take effect later.
    void discardAll(const QString &reason);

    void setConnection(Connection connection) { m_connection = connection; }
    void setStopping(bool stopping) { m_stopping = stopping; }
    // Why nothing may be switched on, or nothing.
    void setInterlock(const QString &reason) { m_interlock = reason; }
    // For a replay.
    void closeForGood() { m_isClosed = true; }
    void setRange(ItemId item, Range range) { m_instrumentRanges[item] = range; }

    std::optional<Range> range(ItemId item) const;
    // Why this write cannot be made in the present state, or nothing.
    QString obstacle(ItemId item, double value) const;

private:
    struct Write
    {
        Command command;
        Ticket ticket;
        std::optional<Time> deadline; // set once the driver has it

        void cancel(const QString &reason) const;
    };

    std::optional<Range> instrumentRange(ItemId item) const;
    QString objection(const Command &command) const;
    QString valueObjection(const Command &command) const;
    QString limitInTheWay(ItemId written) const;
    bool switchesOff(const Command &command) const;
    void overtake(const Command &newer);
    void hand(Write &write);
    void advance();

    const DeviceConfig &m_config;
    Driver &m_driver;
    const DriverHost &m_host;
    Scheduler &m_scheduler;
    Listener m_listener;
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
