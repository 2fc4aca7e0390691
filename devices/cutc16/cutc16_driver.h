#pragma once

#include "devices/cutc16/cutc16_items.h"
#include "devices/links/can_port.h"
#include "devices/model/driver.h"

#include <bitset>

namespace rigdeck::cutc16 {

// Listens to the temperatures, and queries the settings to tell a quiet unit from an absent one.
class Cutc16Driver : public Driver
{
public:
    Cutc16Driver(const DriverContext &context, const Options &options, const Items &items);

    void start() override;
    void halt() override;
    Condition condition() const override;

private:
    void onFrame(const CanFrame &frame, Time time);
    void absorbTemperatures(int group, const QByteArray &data, Time time);
    void absorbSettings(const Settings &settings, Time time);
    void tick();

    DriverHost &m_host;
    Scheduler &m_scheduler;
    CanPort &m_port;
    Options m_options;
    const Items &m_items;
    Settings m_settings;
    std::bitset<channelCount> m_open;
    int m_lastGroup = groupCount;
    Time m_lastHeard;
    Time m_lastData;
    Timer m_tick;
};

} // namespace rigdeck::cutc16
