#pragma once

#include "devices/simulation/simulator.h"
#include <QJsonObject>

namespace rigdeck {

// Connects one simulator to a simulated link, and applies injected faults to its traffic. A SimulatedLink
// owns it, on the main thread.
class SimulatedDrop
{
public:
    virtual ~SimulatedDrop() = default;

    // Gives a new simulator its port. `isRestart` says that it has been without power.
    virtual void connect(SimulatorContext &context, bool isRestart) = 0;
    virtual void disconnect() = 0;
    virtual void setFaults(const InjectedFaults &faults) = 0;
};

// The instruments' end of one simulated link, which each type of link implements. A SimulatedLink owns it, on
// the main thread of "rigdeck simulate".
class SimulatedEndpoint
{
public:
    virtual ~SimulatedEndpoint() = default;

    // Opens the endpoint, and changes the link's entry in the rig file to point at it. A serial port can be
    // unplugged only if it has a `lastingName` under which it can reappear.
    virtual bool open(QJsonObject &entry, const QString &lastingName) = 0;
    // Sets the faults that affect the whole link.
    virtual void setFaults(const InjectedFaults &faults) = 0;
    virtual std::unique_ptr<SimulatedDrop> createDrop(const DeviceConfig &device) = 0;
};

} // namespace rigdeck
