#pragma once

#include "devices/instruments/dbc/dbc_plan.h"
#include "devices/instruments/dbc/dbc_stop_sender.h"
#include "devices/model/driver.h"

#include <deque>

namespace rigdeck::dbc {

// The driver of an instrument that a DBC file describes. It decodes the received messages, and sends a
// message only on command. The values to send are kept here, not read from the instrument. A DeviceSession
// owns it, on the bus thread or, for a recorded trace, on the TracePlayer's thread.
class DbcDriver : public Driver
{
public:
    DbcDriver(const DriverContext &context, const Plan &plan);

    void start() override;
    void halt() override;
    Condition condition() const override;
    void write(ItemId item, double value, const Ticket &ticket) override;
    void stop(const Ticket &ticket) override;
    void release(const Ticket &ticket) override;

private:
    // The signal values and the cycle timer of one message that the rig sends.
    struct Sender
    {
        Sender(DbcDriver &driver, const Plan::Sent &plan);

        const Plan::Sent &plan;
        std::vector<double> values;
        std::vector<double> lastSent;
        bool isChanged = false; // since it was last sent
        // The message went out with values other than its stop values, and no reading shows the result.
        bool mayBeOn = false;
        Timer cycle;
    };

    // The J1939 source address from which a message is read, and when it last came from there.
    struct Source
    {
        int address = -1;
        Time heard;
        bool hasRival = false; // another address has sent it at the same time
    };

    void onFrame(const CanFrame &frame, Time time);
    bool acceptsSource(const Plan::Used &used, int address, Time time);
    void watch();
    void holdSignal(Sender &sender, std::size_t signal, double value, const Ticket &ticket);
    CanFrame takeFrame(Sender &sender);
    std::vector<CanFrame> takeStopFrames(Sender &sender);
    bool showsRunning() const;
    void publishHeld();
    void endCycles();
    void repeatStop();
    void onStopRoundLeft();
    bool hasStopped() const;

    DriverHost &m_host;
    Scheduler &m_scheduler;
    CanPort &m_port;
    const DeviceConfig &m_config;
    const Plan &m_plan;
    bool m_listensOnly;
    bool m_isOneShot;
    bool m_isStarted = false;
    Duration m_silentAfter = 1s;
    Time m_lastHeard;
    std::deque<Sender> m_senders;
    std::vector<Source> m_sources; // parallel to Plan::received()
    QString m_mixedSourcesWarning;
    Time m_mixedAt;
    std::map<ItemId, Time> m_heardAt; // when each reading that confirms a stop last came
    std::vector<Ticket> m_stops;
    Time m_stopLeft; // when the first round of stop frames had left the adapter
    int m_stopsSent = 0;
    StopSender m_stopSender;
    Timer m_watch;
    Timer m_stopAgain;
};

} // namespace rigdeck::dbc
