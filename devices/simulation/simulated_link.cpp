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

int modbusUnitOf(const DeviceConfig &device)
{
    const std::vector<Claim> claims = device.instrument->claims();
    const auto claim = std::ranges::find(claims, Claim::Space::ModbusUnit, &Claim::space);
    return claim == claims.end() ? 0 : claim->first;
}

} // namespace

bool SimulatedLink::open(const LinkConfig &config, QJsonObject &entry, const QString &lastingName)
{
    if (const auto *serial = std::get_if<RtuSettings>(&config.settings)) {
        m_line.setLateness(serial->timeout * 3 / 2);
        m_rtu = std::make_unique<ModbusRtuEndpoint>(m_line, serial->characterTime(), systemScheduler());
        const bool opened = m_rtu->open(lastingName);
        entry["port"] = m_rtu->portName();
        return opened;
    }
    if (const auto *network = std::get_if<TcpSettings>(&config.settings)) {
        m_line.setLateness(network->timeout * 3 / 2);
        m_tcp = std::make_unique<ModbusTcpEndpoint>(m_line);
        const bool opened = m_tcp->open();
        entry["host"] = "127.0.0.1";
        entry["port"] = m_tcp->port();
        return opened;
    }
    m_hub = std::make_unique<VirtualCanHub>();
    const bool opened = m_hub->open();
    entry["plugin"] = "virtualcan";
    entry["interface"] = m_hub->interface();
    return opened;
}

void SimulatedLink::add(const DeviceConfig &device, Bench &bench, bool running)
{
    m_members.push_back({device, &bench, modbusUnitOf(device),
                         m_hub ? std::make_unique<CanTap>(*m_hub, systemScheduler()) : nullptr});
    powerOn(m_members.back(), running);
}

void SimulatedLink::setFault(const QString &device, InjectedFault fault, bool isOn)
{
    if (strikesTheLink(fault)) {
        setIn(m_faults, fault, isOn);
        return followOwnFaults();
    }
    const Member &named =
        *std::ranges::find(m_members, device, [](const Member &member) { return member.config.name; });
    for (Member &member : m_members) {
        if (&member == &named || (!m_hub && member.unit == named.unit)) {
            setIn(member.faults, fault, isOn);
            followFaults(member);
        }
    }
}

void SimulatedLink::powerOn(Member &member, bool running)
{
    member.simulator = member.config.instrument->createSimulator(
        {systemScheduler(), *member.bench, member.tap ? &member.tap->plugIn() : nullptr, &m_line, running});
}

void SimulatedLink::followFaults(Member &member)
{
    if (member.tap)
        member.tap->setFaults(member.faults);
    else
        m_line.setFaults(member.unit, member.faults);

    const bool hasPower = !member.faults.contains(InjectedFault::PowerOff);
    if (hasPower && !member.simulator) {
        powerOn(member, false);
        if (m_tcp)
            m_tcp->dropClients(); // it knows nothing of the connections that it had
    } else if (!hasPower) {
        member.simulator.reset();
        if (member.tap)
            member.tap->pullOut();
        else
            m_line.detach(member.unit);
    }
}

void SimulatedLink::followOwnFaults()
{
    if (m_hub)
        m_hub->setFaults(m_faults);
    else if (m_tcp)
        m_tcp->setFaults(m_faults);
    else
        m_rtu->setPluggedIn(!m_faults.contains(InjectedFault::Unplugged));
}

} // namespace rigdeck
