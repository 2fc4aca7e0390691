#pragma once

#include "devices/instruments/abh3/abh3_feedback.h"
#include "devices/instruments/abh3/abh3_items.h"
#include "devices/model/driver.h"

namespace rigdeck::abh3 {

// Turns the drive's frames into items, and into the feedback that the Commander acts on. Abh3Driver owns one,
// on the bus thread, and Abh3Narrator owns another to describe frames.
class Monitor
{
public:
    Monitor(DriverHost &host, const Options &options, const Items &items, Feedback &feedback);

    void absorbReply(const QByteArray &data, Time time);
    void absorbBroadcast(int broadcast, const QByteArray &data, Time time);

private:
    void absorbFlags(quint32 low, quint32 high, Time time);
    void absorbControlFlags(quint32 flags, Time time);
    void absorbSpeeds(const QByteArray &data, Time time);
    void publishPair(const Items::Pair &items, double first, double second, Time time);

    DriverHost &m_host;
    const Options &m_options;
    const Items &m_items;
    Feedback &m_feedback;
};

} // namespace rigdeck::abh3
