#pragma once

#include "devices/instruments/abh3/abh3_commander.h"

namespace rigdeck::abh3 {

// Moves an axis for only as long as heartbeats keep saying that its button is held. A heartbeat never starts
// anything, so a late one cannot resume a jog that has ended. Abh3Driver owns it, on the bus thread.
class Jog
{
public:
    static constexpr Duration endsAfter = 200ms;

    Jog(const DriverContext &context, Commander &commander);

    // Zero unless the axis is jogging.
    double speed(int axis) const;
    void begin(int axis, double speed, const Ticket &ticket);
    void hold();
    void end();
    // Forgets a jog that something else has stopped.
    void review();

private:
    DriverHost &m_host;
    Commander &m_commander;
    std::array<double, axisCount> m_speeds{};
    Timer m_heartbeatTimeout;
};

} // namespace rigdeck::abh3
