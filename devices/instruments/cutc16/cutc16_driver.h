#pragma once

#include "devices/instruments/cutc16/cutc16_configurer.h"

#include <bitset>

namespace rigdeck::cutc16 {

// The driver of a CU-TC16. It listens to the temperatures, and queries the settings to tell a quiet unit from
// an absent one. A DeviceSession owns it, on the bus thread or, for a recorded trace, on the TracePlayer's
// thread.
class Cutc16Driver : public Driver
{
public:
    Cutc16Driver(const DriverContext &context, const Options &options, const Items &items);

    void start() override;
    void halt() override;
    Condition condition() const override;
    QString obstacle(ItemId item, double) const override { return m_configurer.obstacle(item); }
    void write(ItemId item, double value, const Ticket &ticket) override
    {
        m_configurer.write(item, value, ticket);
    }
    // "Stop sending" is confirmed by two output periods without data, so this allows for the slowest period.
    Duration patience() const override { return 5s; }

private:
    void onFrame(const CanFrame &frame, Time time);
    void absorbTemperatures(int group, const QByteArray &data, Time time);
    void absorbSettings(const Settings &settings, Time time);
    void tick();
    QStringList numbersOf(const std::bitset<channelCount> &channels) const;

    DriverHost &m_host;
    Scheduler &m_scheduler;
    Options m_options;
    const Items &m_items;
    Configurer m_configurer;
    bool m_listensOnly;
    bool m_isStarted = false;
    std::optional<Settings> m_settings;
    std::bitset<channelCount> m_open;
    std::bitset<channelCount> m_outOfRange;
    int m_lastGroup = groupCount;
    Time m_lastHeard;
    Time m_lastData;
    Timer m_tick;
};

} // namespace rigdeck::cutc16
