#pragma once

#include "devices/instruments/abh3/abh3_jog.h"
#include "devices/instruments/abh3/abh3_monitor.h"

namespace rigdeck::abh3 {

// The driver for a Waco Giken ABH3. It monitors the drive with requests alone, asking for each broadcast that
// the drive does not send by itself, and leaves commands to its Commander. Its DeviceSession owns it, and in
// a live rig it runs on the bus thread.
class Abh3Driver : public Driver
{
public:
    Abh3Driver(const DriverContext &context, const Options &options, const Items &items);

    void start() override;
    void halt() override;
    Condition condition() const override;
    QString obstacle(ItemId item, double value) const override;
    bool acts(ItemId setting) const override;
    void refresh(const std::vector<ItemId> &items, Refresh kind, const Ticket &ticket) override;
    void write(ItemId item, double value, const Ticket &ticket) override;
    void hold(bool held) override { held ? m_jog.hold() : m_jog.end(); }
    void stop(const Ticket &ticket) override;
    void release(const Ticket &ticket) override;
    Duration patience() const override;

private:
    // Tracks whether one broadcast has been requested, and when it last came without a request.
    struct Source
    {
        bool requested = false;
        Time lastUnasked;
    };

    void onFrame(const CanFrame &frame, Time time);
    void onBroadcast(int broadcast, const QByteArray &data, Time time);
    void writeAxis(int axis, ItemId item, double value, const Ticket &ticket);
    void publishCommands(Time time);
    void withdrawOldWord();
    void beginStop(const Ticket &ticket, double confirmedValue);
    void startRound();
    void askAtOnce();
    void settleRefreshes();
    void requestNext();
    QString axisObstacle(int axis, ItemId item, double value) const;
    QString jogObstacle(int axis, ItemId item, double value) const;
    bool reversesPastALimit(ItemId item, double value) const;
    bool isServoOn() const;

    DriverHost &m_host;
    Scheduler &m_scheduler;
    CanPort &m_port;
    Options m_options;
    const Items &m_items;
    const DeviceConfig &m_config;
    Feedback m_feedback;
    Monitor m_monitor;
    Commander m_commander;
    Jog m_jog;
    bool m_listensOnly;
    bool m_isStarted = false;
    std::array<Source, broadcastCount> m_sources;
    int m_nextRequest = 0;
    Time m_lastHeard;
    bool m_silent = false;
    // Set when an outage ended Rigdeck's control, so that the drive may not have received the stop.
    bool m_lostControl = false;
    Time m_haltedAt;
    Ticket m_stop;
    // Each ticket waits for feedback that is received after its time.
    std::vector<std::pair<Ticket, Time>> m_refreshes;
    Timer m_askSoon;
    Timer m_round;
    Timer m_spacing;
};

} // namespace rigdeck::abh3
