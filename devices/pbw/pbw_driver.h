#pragma once

#include "devices/pbw/pbw_setter.h"

namespace rigdeck::pbw {

// Polls unless the unit already reports fast enough by itself. It never switches periodic reports on
// unasked, because that is a stored setting and connecting must change none.
class PbwDriver : public Driver
{
public:
    PbwDriver(const DriverContext &context, Options options, const Items &items);

    void start() override;
    void halt() override;
    Condition condition() const override;
    QString obstacle(ItemId item, double value) const override;
    void write(ItemId item, double value, const Ticket &ticket) override;
    void stop(const Ticket &ticket) override;
    void release(const Ticket &ticket) override;

private:
    using Step = Conversation::Step;

    void onFrame(const CanFrame &frame, Time time);
    void ask(quint16 topics);
    void poll();
    void tick();
    void feed();
    QString silenceAdvice() const;

    void run(const Ticket &ticket);
    void sendGeneral(const Message &command, double value, const Ticket &ticket);
    Step restoreTimeout();
    void returnToLocal(const Ticket &ticket);
    // Sends the commands and a request for the status, until `reached` holds for a status.
    Step untilStatus(std::vector<Message> commands, const std::function<bool()> &reached) const;

    DriverHost &m_host;
    Scheduler &m_scheduler;
    Options m_options;
    const Items &m_items;
    Conversation m_conversation;
    Monitor m_monitor;
    Setter m_setter;

    Values m_timeoutToRestore;                // empty unless we armed it
    std::map<ItemId, double> m_timeoutWishes; // what the user has asked of it since
    const DeviceConfig &m_config;
    bool m_listensOnly;
    bool m_isStarted = false;
    bool m_warnedOfSharing = false;
    bool m_leftToPanel = false;
    Ticket m_leaving;
    std::optional<Time> m_unansweredSince;
    Time m_lastMeasurement;
    Time m_nextQuestion;
    Timer m_poll;
    Timer m_tick;
    Timer m_feed;
};

} // namespace rigdeck::pbw
