#pragma once

#include "app/config/rig_config.h"
#include "devices/simulation/injected_fault.h"

namespace rigdeck {

// Runs a simulator for every instrument of a rig, on loopback ports and pseudo-terminals of their own, and
// never opens the rig's real links. The "simulate" subcommand owns it, on the main thread.
class SimulatedRig
{
public:
    struct Options
    {
        bool running = false;     // start in the middle of a test
        bool sharedBench = false; // wire the instruments together, as in the demo
        bool takesFaults = false;
        QString folder{}; // where the rig that reaches them will be saved
    };

    static tl::expected<std::unique_ptr<SimulatedRig>, QString> start(const RigConfig &rig,
                                                                      const Options &options);
    SimulatedRig();
    ~SimulatedRig();

    // The same rig, marked as simulated, with links that reach these simulators.
    const QJsonObject &json() const { return m_json; }

    // `fault` must be one of those that are possible on the device's link.
    void setFault(const DeviceConfig &device, InjectedFault fault, bool isOn);

private:
    struct Parts;

    std::unique_ptr<Parts> m_parts;
    QJsonObject m_json;
};

} // namespace rigdeck
