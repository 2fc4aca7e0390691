#include "app/owner/shared_stop.h"

#include "app/owner/owner_server.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// The system needs a moment to close a killed process's ports.
constexpr auto portReleaseTime = 100ms;

} // namespace

SharedStop::SharedStop(Roster roster, Origin origin, const OwnerServer &own) : m_origin(origin)
{
    // A logger's owner is left alone: it may be running another rig, which only shares that logger.
    for (std::size_t index = 0; index < roster.deviceIds.size(); ++index) {
        if (const DeviceConfig &device = roster.config.devices[index]; device.takesPartInStop())
            m_parts[roster.deviceIds[index]] = {roster.config.keyOf(device),
                                                roster.config.links[device.link].isExclusive()};
    }
    // Every holder hears of the stop, but only the first in this order sends it to the instrument.
    QStringList taken;
    for (const Holding holding : {Holding::Owner, Holding::Visitor, Holding::Tool}) {
        QStringList keys;
        for (const auto &[device, part] : m_parts)
            (own.holds(holding, part.key) ? taken : keys) << part.key;
        for (std::unique_ptr<OwnerLink> &link : OwnerLink::toHolders(holding, keys)) {
            for (auto &[device, part] : m_parts) {
                if (link->keys().contains(part.key) && !taken.contains(part.key)) {
                    part.holder = link.get();
                    part.isHere = false;
                }
            }
            taken << link->keys();
            m_links.push_back(std::move(link));
        }
    }
}

void SharedStop::start()
{
    stopPartsHere([](const Part &part) { return !part.holder; });
    for (const std::unique_ptr<OwnerLink> &each : m_links) {
        OwnerLink &link = *each;
        owner::StopRequest request{.origin = m_origin};
        for (const auto &[device, part] : m_parts) {
            if (part.holder == &link)
                request.keys << part.key;
        }
        m_awaited.push_back(&link);
        connect(&link, &OwnerLink::lost, this, [this, &link] { takeOver(link); });
        link.ask(request, [this, &link](const owner::Reply &reply) { onReply(link, reply); });
    }
}

void SharedStop::take(const StopReport &report)
{
    for (const StopReport::Entry &entry : report.entries) {
        if (const auto part = m_parts.find(entry.device);
            part != m_parts.end() && part->second.isHere && !part->second.awaitsPort)
            part->second.verdict = entry.verdict;
    }
    finishIfComplete();
}

// Nothing but its death makes a hung process give up a serial port.
void SharedStop::take(const DeviceStatus &status)
{
    const auto found = m_parts.find(status.device);
    if (found == m_parts.end() || status.connection != Connection::NoLink)
        return;
    const OwnerLink *holder = found->second.holder;
    if (!holder || !found->second.isExclusive || holder->state() != OwnerLink::State::Hung ||
        std::ranges::count(m_killed, holder) > 0 || !killProcess(holder->processId()))
        return;
    m_killed.push_back(holder);
    emit warned(Tr::tr("Process %1 was killed, because it kept a port that the stop needs.")
                    .arg(holder->processId()));
    for (auto &[device, part] : m_parts) {
        if (part.holder == holder && part.isExclusive) {
            part.awaitsPort = true;
            part.verdict.reset();
        }
    }
    QTimer::singleShot(portReleaseTime, this, [this, holder] {
        stopPartsHere([holder](const Part &part) { return part.holder == holder && part.awaitsPort; });
    });
}

void SharedStop::onReply(const OwnerLink &link, const owner::Reply &reply)
{
    for (auto &[device, part] : m_parts) {
        if (part.holder == &link && reply.verdicts.contains(part.key))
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
    finishIfComplete();
}

void SharedStop::stopPartsHere(const std::function<bool(const Part &)> &isMeant)
{
    std::vector<DeviceId> devices;
    for (auto &[device, part] : m_parts) {
        if (!isMeant(part))
            continue;
        part.isHere = true;
        part.awaitsPort = false;
        devices.push_back(device);
    }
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
    if (m_awaited.empty() && !std::exchange(m_hasFinished, true))
        emit finished(report);
}

} // namespace rigdeck
