#include "app/rig/simulated_rig.h"

#include "devices/model/tr.h"
#include "devices/simulation/modbus_rtu_endpoint.h"
#include "devices/simulation/modbus_tcp_endpoint.h"
#include "devices/simulation/virtual_can_hub.h"

#include <QJsonArray>

namespace rigdeck {

struct SimulatedLink
{
    // Opens the stand-in, and points the rig file's entry at it.
    bool open(const LinkConfig &config, QJsonObject &entry)
    {
        if (const auto *serial = std::get_if<RtuSettings>(&config.settings)) {
            rtu = std::make_unique<ModbusRtuEndpoint>(line, serial->characterTime(), systemScheduler());
            const bool opened = rtu->open();
            entry["port"] = rtu->portName();
            return opened;
        }
        if (config.bus() == Bus::Modbus) {
            tcp = std::make_unique<ModbusTcpEndpoint>(line);
            const bool opened = tcp->open();
            entry["host"] = "127.0.0.1";
            entry["port"] = tcp->port();
            return opened;
        }
        hub = std::make_unique<VirtualCanHub>();
        const bool opened = hub->open();
        entry["plugin"] = "virtualcan";
        entry["interface"] = hub->interface();
        return opened;
    }

    ModbusLine line;
    std::unique_ptr<VirtualCanHub> hub;
    std::unique_ptr<ModbusTcpEndpoint> tcp;
    std::unique_ptr<ModbusRtuEndpoint> rtu;
};

// Deques, because simulators keep references into them.
struct SimulatedRig::Parts
{
    std::deque<Bench> benches;
    std::deque<SimulatedLink> links;
    std::vector<std::unique_ptr<Simulator>> simulators;
};

SimulatedRig::SimulatedRig() : m_parts(std::make_unique<Parts>()) {}

SimulatedRig::~SimulatedRig() = default;

tl::expected<std::unique_ptr<SimulatedRig>, QString> SimulatedRig::start(const RigConfig &rig,
                                                                         const Options &options)
{
    auto simulated = std::make_unique<SimulatedRig>();
    Parts &parts = *simulated->m_parts;

    QJsonArray links = rig.json.value("links").toArray();
    for (qsizetype i = 0; i < links.size(); ++i) {
        QJsonObject entry = links[i].toObject();
        if (!parts.links.emplace_back().open(rig.links[i], entry))
            return tl::unexpected(
                Tr::tr("Cannot open a port to stand in for link “%1”.").arg(rig.links[i].name));
        links[i] = entry;
    }
    for (const DeviceConfig &device : rig.devices) {
        if (parts.benches.empty() || !options.sharedBench)
            parts.benches.emplace_back();
        SimulatedLink &link = parts.links[device.link];
        parts.simulators.push_back(device.instrument->createSimulator(
            {systemScheduler(), parts.benches.back(), link.hub.get(), &link.line, options.running}));
    }
    simulated->m_json = rig.jsonFor(options.folder);
    simulated->m_json["name"] = rig.name;
    simulated->m_json["links"] = links;
    simulated->m_json["simulated"] = true;
    return simulated;
}

} // namespace rigdeck
