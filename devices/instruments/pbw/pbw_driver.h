#pragma once

#include "devices/instruments/pbw/pbw_fence.h"
#include "devices/instruments/pbw/pbw_setter.h"

namespace rigdeck::pbw {

// The driver for a TEXIO PBW. Its DeviceSession owns it, and in a live rig it runs on the bus thread.
//
// It polls unless the unit already reports fast enough by itself. It never switches periodic reports on
// unasked, because that is a stored setting and connecting must change none.
class PbwDriver : public Driver
{
public:
    PbwDriver(const DriverContext &context, Options options, const Items &items);

    void onConnect() override { m_maySelectUntil = Time::max(); }
    void start() override;
    void halt() override;
    Condition condition() const override;
    QString obstacle(ItemId item, double value) const override;
    bool acts(ItemId setting) const override { return !m_items.table[setting].unreported; }
    void write(ItemId item, double value, const Ticket &ticket) override;
    void refresh(const std::vector<ItemId> &items, Refresh kind, const Ticket &ticket) override;
    void stop(const Ticket &ticket) override;
    void stopAll(const Ticket &ticket, bool isByPerson) override;
    std::optional<WatchdogFacts> watchdog() const override;
    void setWatchdog(const WatchdogSetting &setting, const Ticket &ticket) override;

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
    void returnToLocal(const Ticket &ticket);
    void selectPanel(const Ticket &ticket);
    // Sends the commands and a request for the status, until `reached` holds for a status.
    Step untilStatus(const std::vector<Message> &commands, const std::function<bool()> &reached);
    // Sends the commands and the request, and passes on to `isAnswer` only what the unit says after them.
    Step fenced(const std::vector<Message> &commands, quint16 topics,
                const std::function<bool(Id)> &isAnswer);

    DriverHost &m_host;
    Scheduler &m_scheduler;
    Options m_options;
    const Items &m_items;
    Conversation m_conversation;
    Monitor m_monitor;
    Setter m_setter;
    Fence m_fence;

    const DeviceConfig &m_config;
    bool m_listensOnly;
    bool m_isStarted = false;
    bool m_warnedOfSharing = false;
    bool m_leftToPanel = false;
    bool m_hasArmedTimeout = false;
    // The driver may select the CAN interface until this time. Only a person's request may take control away
    // from the unit's front panel.
    Time m_maySelectUntil;
    std::optional<Time> m_runSentAt; // cleared once the unit is seen running
    Ticket m_returnToPanel;
    std::optional<Time> m_unansweredSince;
    Time m_lastMeasurement;
    Time m_nextRequestAt;
    Timer m_poll;
    Timer m_tick;
    Timer m_feed;
};

} // namespace rigdeck::pbw
