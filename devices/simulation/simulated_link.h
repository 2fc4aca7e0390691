#pragma once

#include "devices/simulation/simulated_endpoint.h"

namespace rigdeck {

// One simulated link, with the simulators on it. A SimulatedRig owns it, on the main thread.
class SimulatedLink
{
public:
    // As SimulatedEndpoint::open() describes.
    bool open(const LinkConfig &config, QJsonObject &entry, const QString &lastingName);
    void add(const DeviceConfig &device, Bench &bench, bool running);
    void setFault(const QString &device, InjectedFault fault, bool isOn);

private:
    // One simulated instrument on the link. Its simulator is null while it is powered off.
    struct Member
    {
        DeviceConfig config;
        Bench *bench = nullptr;
        std::unique_ptr<SimulatedDrop> drop{};
        std::unique_ptr<Simulator> simulator{};
        InjectedFaults faults{};
    };

    static void powerOn(Member &member, bool running, bool isRestart);
    static void followFaults(Member &member);

    InjectedFaults m_faults;
    std::unique_ptr<SimulatedEndpoint> m_endpoint;
    std::vector<Member> m_members;
};

} // namespace rigdeck
