#pragma once

#include "devices/instruments/pbw/pbw_items.h"
#include "devices/model/driver.h"
#include "devices/model/energy_meter.h"

namespace rigdeck::pbw {

// Decodes the unit's messages, requested or not, and publishes them as items. It sends nothing. PbwDriver
// owns one, on the bus thread, and PbwNarrator makes a temporary one to describe a frame.
class Monitor
{
public:
    Monitor(DriverHost &host, const Items &items, Duration period);

    void absorb(const Message &message, Time time);
    // Called when the connection has been interrupted.
    void interrupt();
    void resetEnergy(Time time);
    void expireAcPower(Time now);

    bool is(State state) const { return m_status.state == state; }
    const Status &status() const { return m_status; }
    const std::optional<Error> &error() const { return m_error; }
    bool isIdentified() const { return m_identified; }
    // The unit's present values of a setting; NaN where they are not known.
    Values values(Id command) const;
    // The time of a timer setting, if it is switched on.
    std::optional<Duration> timer(Id command) const;

private:
    void absorbSetting(const Setting &setting, const Message &message, Time time);
    void absorbIdentity(const Message &message, Time time);
    void absorbStatus(const Status &status, Time time);
    void absorbError(const Error &error, Time time);
    void publishEnergy(const EnergyMeter &meter, ItemId sourced, ItemId sunk, Time time);

    DriverHost &m_host;
    const Items &m_items;
    Duration m_maxStep;
    Status m_status;
    std::optional<Error> m_error;
    bool m_identified = false;
    Time m_lastAcPower;
    EnergyMeter m_charge;
    EnergyMeter m_energy;
};

} // namespace rigdeck::pbw
