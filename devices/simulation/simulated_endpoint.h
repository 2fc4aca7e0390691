#pragma once

#include "devices/simulation/simulator.h"
#include <QJsonObject>

namespace rigdeck {

// One simulator's place on a simulated link, where faults are done to its traffic.
class SimulatedDrop
{
public:
    virtual ~SimulatedDrop() = default;

    // Gives a new simulator its port. `isRestart` says that it has been without power.
    virtual void connect(SimulatorContext &context, bool isRestart) = 0;
    virtual void disconnect() = 0;
    virtual void setFaults(const InjectedFaults &faults) = 0;
};

// The far end of one link, which each type of link supplies. A SimulatedLink owns it, on the main thread of
// "rigdeck simulate".
class SimulatedEndpoint
{
public:
    virtual ~SimulatedEndpoint() = default;

    // Opens it, and points the rig file's entry at it. A serial port can be unplugged only if it has a
    // `lastingName` to come back under.
    virtual bool open(QJsonObject &entry, const QString &lastingName) = 0;
    // These are the faults that strike the whole link.
    virtual void setFaults(const InjectedFaults &faults) = 0;
    virtual std::unique_ptr<SimulatedDrop> createDrop(const DeviceConfig &device) = 0;
};

} // namespace rigdeck
