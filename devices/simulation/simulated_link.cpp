#include "devices/simulation/simulated_link.h"

namespace rigdeck {
namespace {

void setIn(InjectedFaults &faults, InjectedFault fault, bool isOn)
{
    if (isOn)
        faults.insert(fault);
    else
        faults.erase(fault);
}

} // namespace

bool SimulatedLink::open(const LinkConfig &config, QJsonObject &entry, const QString &lastingName)
{
    m_endpoint = config.settings->createSimulatedEndpoint();
    return m_endpoint->open(entry, lastingName);
}

void SimulatedLink::add(const DeviceConfig &device, Bench &bench, bool running)
{
    m_members.push_back({device, &bench, m_endpoint->createDrop(device)});
    powerOn(m_members.back(), running, false);
}

void SimulatedLink::setFault(const QString &device, InjectedFault fault, bool isOn)
{
    if (strikesTheLink(fault)) {
        setIn(m_faults, fault, isOn);
        return m_endpoint->setFaults(m_faults);
    }
    const Member &named =
        *std::ranges::find(m_members, device, [](const Member &member) { return member.config.name; });
    // The supplies of a chain share one Modbus unit, and so its faults.
    const int unit = named.config.instrument->modbusUnit();
    for (Member &member : m_members) {
        if (&member == &named || (unit != 0 && member.config.instrument->modbusUnit() == unit)) {
            setIn(member.faults, fault, isOn);
            followFaults(member);
        }
    }
}

void SimulatedLink::powerOn(Member &member, bool running, bool isRestart)
{
    SimulatorContext context{.scheduler = systemScheduler(), .bench = *member.bench, .running = running};
    member.drop->connect(context, isRestart);
    member.simulator = member.config.instrument->createSimulator(context);
}

void SimulatedLink::followFaults(Member &member)
{
    member.drop->setFaults(member.faults);
    const bool hasPower = !member.faults.contains(InjectedFault::PowerOff);
    if (hasPower && !member.simulator) {
        powerOn(member, false, true);
    } else if (!hasPower) {
        member.simulator.reset();
        member.drop->disconnect();
    }
}

} // namespace rigdeck
