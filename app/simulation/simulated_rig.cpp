#include "app/simulation/simulated_rig.h"

#include "devices/model/tr.h"
#include "devices/simulation/simulated_link.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace rigdeck {

// Owns the simulators and their links. The containers are deques, because simulators keep references into
// them.
struct SimulatedRig::Parts
{
    std::optional<QTemporaryDir> portNames;
    std::deque<Bench> benches;
    std::deque<SimulatedLink> links;
};

SimulatedRig::SimulatedRig() : m_parts(std::make_unique<Parts>()) {}

SimulatedRig::~SimulatedRig() = default;

tl::expected<std::unique_ptr<SimulatedRig>, QString> SimulatedRig::start(const RigConfig &rig,
                                                                         const Options &options)
{
    auto simulated = std::make_unique<SimulatedRig>();
    Parts &parts = *simulated->m_parts;
    if (options.takesFaults)
        parts.portNames.emplace();

    QJsonArray links = rig.json.value("links").toArray();
    for (qsizetype i = 0; i < links.size(); ++i) {
        QJsonObject entry = links[i].toObject();
        const QString portName = parts.portNames ? parts.portNames->filePath("tty" + QString::number(i)) : "";
        if (!parts.links.emplace_back().open(rig.links[i], entry, portName))
            return tl::unexpected(
                Tr::tr("Cannot open a port to stand in for link “%1”.").arg(rig.links[i].name));
        links[i] = entry;
    }
    for (const DeviceConfig &device : rig.devices) {
        if (parts.benches.empty() || !options.sharedBench)
            parts.benches.emplace_back();
        parts.links[device.link].add(device, parts.benches.back(), options.running);
    }
    simulated->m_json = rig.jsonFor(options.folder);
    simulated->m_json["name"] = rig.name;
    simulated->m_json["links"] = links;
    simulated->m_json["simulated"] = true;
    return simulated;
}

void SimulatedRig::setFault(const DeviceConfig &device, InjectedFault fault, bool isOn)
{
    m_parts->links[device.link].setFault(device.name, fault, isOn);
}

} // namespace rigdeck
