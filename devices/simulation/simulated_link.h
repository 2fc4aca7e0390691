#pragma once

#include "devices/links/can/can_tap.h"
#include "devices/links/modbus_rtu/modbus_rtu_endpoint.h"
#include "devices/links/modbus_tcp/modbus_tcp_endpoint.h"

#include <QJsonObject>

namespace rigdeck {

// The stand-in for one link, and the simulators on it.
class SimulatedLink
{
public:
    // Opens it, and points the rig file's entry at it. A serial port can be unplugged only if it has a
    // `lastingName` to come back under.
    bool open(const LinkConfig &config, QJsonObject &entry, const QString &lastingName);
    void add(const DeviceConfig &device, Bench &bench, bool running);
    void setFault(const QString &device, InjectedFault fault, bool isOn);

private:
    struct Member
    {
        DeviceConfig config;
        Bench *bench = nullptr;
        int unit = 0; // on Modbus, where the supplies of a chain share one
        std::unique_ptr<CanTap> tap{};
        std::unique_ptr<Simulator> simulator{};
        InjectedFaults faults{};
    };

    void powerOn(Member &member, bool running);
    void followFaults(Member &member);
    void followOwnFaults();

    ModbusLine m_line;
    InjectedFaults m_faults;
    std::unique_ptr<VirtualCanHub> m_hub;
    std::unique_ptr<ModbusTcpEndpoint> m_tcp;
    std::unique_ptr<ModbusRtuEndpoint> m_rtu;
    std::vector<Member> m_members;
};

} // namespace rigdeck
