#pragma once

#include "devices/instruments/cutc16/cutc16_items.h"
#include "devices/links/can_port.h"
#include "devices/model/driver.h"

namespace rigdeck::cutc16 {

// Carries out the writes to a CU-TC16, one at a time. Cutc16Driver owns it, on the bus thread.
//
// The unit keeps its settings in non-volatile memory and takes them all in one frame, so a change starts from
// a fresh query and is sent only if it changes something.
class Configurer
{
public:
    Configurer(const DriverContext &context, const Options &options, const Items &items);

    QString obstacle(ItemId item) const;
    void write(ItemId item, double value, const Ticket &ticket);
    void onSettingsFrame(const Settings &settings);
    void onDataFrame();
    void sendQuery();

    int broadcastId() const { return m_broadcastId; }
    bool isStopped() const { return m_stopped; }

private:
    bool startsOutput() const { return m_item == m_items.start || m_item == m_items.startAll; }
    bool stopsOutput() const { return m_item == m_items.stop || m_item == m_items.stopAll; }
    void storeBroadcastIdBlindly(int id, const Ticket &ticket);
    void attempt();
    void change(const Settings &present);
    void send(int id, const QByteArray &data);

    DriverHost &m_host;
    Scheduler &m_scheduler;
    CanPort &m_port;
    Options m_options;
    const Items &m_items;
    const QList<Claim> &m_claims; // a reference, because editing the rig changes them
    int m_broadcastId;
    bool m_stopped = false;
    Period m_period = Period::S1;

    Ticket m_ticket;
    ItemId m_item = 0;
    double m_value = 0;
    bool m_changeSent = false;
    Time m_quietSince;
    Timer m_timer;
};

} // namespace rigdeck::cutc16
