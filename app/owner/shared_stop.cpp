#include "app/owner/shared_stop.h"

#include "app/owner/owner_server.h"
#include "devices/model/logging.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// A process needs a moment to close a port, and so does the system after the process has been killed.
constexpr auto portReleaseTime = 150ms;
constexpr std::array rolesInOrder = {ProcessRole::Owner, ProcessRole::OneShot, ProcessRole::Tool};

} // namespace

SharedStop::SharedStop(const RigTopology &topology, Origin origin, const OwnerServer &own)
    : m_origin(origin), m_places(locationsOf(topology.config))
{
    const RigConfig &rig = topology.config;
    QStringList names;
    for (std::size_t index = 0; index < rig.devices.size(); ++index) {
        const DeviceConfig &device = rig.devices[index];
        if (!device.takesPartInStop())
            continue;
        const LinkConfig &link = rig.links[device.link];
        const Part &part = m_parts[topology.deviceIds[index]] = {rig.keyOf(device), descriptionOf(rig, index),
                                                                 wireOf(link), link.isExclusive()};
        names << socketNamesOn(SocketGroup::Everyone, part.wire);
        for (const ProcessRole role : rolesInOrder)
            names << socketNameOf(role, part.key);
    }
    names.removeDuplicates();
    names.removeIf([&own](const QString &name) { return own.has(name); });
    m_links = OwnerLink::connectToAll(names);
    for (auto &[device, part] : m_parts)
        assignHolder(part, own);
}

// Every process hears of the stop, but only one sends it to the instrument.
void SharedStop::assignHolder(Part &part, const OwnerServer &own) const
{
    for (const ProcessRole role : rolesInOrder) {
        const QString name = socketNameOf(role, part.key);
        const auto link =
            std::ranges::find_if(m_links, [&](const auto &each) { return each->listensOn(name); });
        part.holder = link == m_links.end() ? nullptr : link->get();
        if (part.holder || own.has(name))
            return;
    }
}

void SharedStop::start(bool isSentHere)
{
    if (isSentHere) {
        for (auto &[device, part] : m_parts)
            part.isHere = true;
        m_awaitsOwnReport = true;
    } else {
        stopPartsHere([](const Part &part) { return !part.holder; });
    }
    for (const std::unique_ptr<OwnerLink> &each : m_links) {
        OwnerLink &link = *each;
        owner::StopRequest request{.places = m_places, .origin = m_origin};
        for (const auto &[device, part] : m_parts) {
            if (part.holder == &link)
                request.keys << part.key;
        }
        qCInfo(logOwner) << "Process" << link.processId()
                         << "is asked to stop. Instruments named:" << request.keys.size();
        m_awaited.push_back(&link);
        connect(&link, &OwnerLink::lost, this, [this, &link] { takeOver(link); });
        link.ask(request, [this, &link](const owner::Reply &reply) { onReply(link, reply); });
    }
}

void SharedStop::take(const StopReport &report)
{
    m_awaitsOwnReport = false;
    for (const StopReport::Entry &entry : report.entries) {
        if (const auto part = m_parts.find(entry.device);
            part != m_parts.end() && part->second.isHere && !part->second.awaitsPort)
            part->second.verdict = entry.verdict;
    }
    finishIfComplete();
}

void SharedStop::take(const DeviceStatus &status)
{
    const auto found = m_parts.find(status.device);
    if (found == m_parts.end() || status.connection != Connection::NoLink)
        return;
    Part &part = found->second;
    if (!part.isHere || !part.isExclusive || m_freedWires.contains(part.wire))
        return;
    part.awaitsPort = true;
    part.verdict.reset();
    freePorts();
}

// The other process's verdict counts only if it describes the instrument in the same way. Otherwise the
// instrument may have outputs of which that process knows nothing.
void SharedStop::onReply(const OwnerLink &link, const owner::Reply &reply)
{
    for (auto &[device, part] : m_parts) {
        const auto view = std::ranges::find(reply.devices, part.key, &owner::DeviceView::key);
        if (part.holder == &link && reply.verdicts.contains(part.key) && view != reply.devices.end() &&
            view->description == part.description)
            part.verdict = reply.verdicts.at(part.key);
    }
    takeOver(link);
}

// Whatever that process has given no verdict on is stopped from here.
void SharedStop::takeOver(const OwnerLink &link)
{
    if (std::erase(m_awaited, &link) == 0)
        return;
    const auto isLeft = [&link](const Part &part) { return part.holder == &link && !part.verdict; };
    const bool hasLeftAny =
        std::ranges::any_of(m_parts, [&](const auto &each) { return isLeft(each.second); });
    if (const QString trouble = link.trouble(); !trouble.isEmpty())
        emit warned(
            trouble + ' ' +
            (hasLeftAny
                 ? Tr::tr("The stop is sent directly instead. End that process, or it may switch on again.")
                 : Tr::tr("End that process, or it may switch on again.")));
    if (hasLeftAny)
        stopPartsHere(isLeft);
    freePorts();
    finishIfComplete();
}

// A process is asked for its port only after its own stop has finished.
void SharedStop::freePorts()
{
    for (const auto &[device, part] : m_parts) {
        const QString &wire = part.wire;
        if (part.awaitsPort &&
            std::ranges::none_of(m_awaited, [&](const OwnerLink *link) { return link->isOn(wire); }) &&
            m_freedWires.insert(wire).second)
            freePort(wire);
    }
}

// A hung process is killed, because nothing else makes it give up a serial port.
void SharedStop::freePort(const QString &wire)
{
    for (const std::unique_ptr<OwnerLink> &link : m_links) {
        const auto isItsPart = [&](const auto &each) {
            return each.second.holder == link.get() && each.second.wire == wire;
        };
        if (!link->isOn(wire) && std::ranges::none_of(m_parts, isItsPart))
            continue;
        if (link->state() == OwnerLink::State::Hung && killProcess(link->processId()))
            emit warned(Tr::tr("Process %1 was killed, because it kept a port that the stop needs.")
                            .arg(link->processId()));
        link->ask(owner::ReleasePortRequest{wire}, [](const owner::Reply &) {});
    }
    QTimer::singleShot(portReleaseTime, this, [this, wire] {
        stopPartsHere([&wire](const Part &part) { return part.wire == wire && part.isHere; });
    });
}

void SharedStop::stopPartsHere(const std::function<bool(const Part &)> &isMeant)
{
    std::vector<DeviceId> devices;
    for (auto &[device, part] : m_parts) {
        if (!isMeant(part))
            continue;
        part.isHere = true;
        part.awaitsPort = false;
        part.verdict.reset();
        devices.push_back(device);
    }
    m_awaitsOwnReport = true;
    emit stopHere(devices);
}

void SharedStop::finishIfComplete()
{
    StopReport report;
    for (const auto &[device, part] : m_parts) {
        if (!part.verdict)
            return;
        report.entries.push_back({device, *part.verdict});
    }
    if (m_awaited.empty() && !m_awaitsOwnReport && !std::exchange(m_hasFinished, true))
        emit finished(report);
}

} // namespace rigdeck
