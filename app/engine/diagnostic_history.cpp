#include "app/engine/diagnostic_history.h"
#include "app/engine/rig_engine.h"

namespace rigdeck {
namespace {

constexpr Duration trafficKeptFor = 1min;
constexpr std::size_t trafficBlockSize = 250;
constexpr std::size_t maxTrafficInAll = 100'000;
constexpr std::size_t maxEventsKept = 2000;

QString statisticsText(const LinkStatistics &statistics)
{
    using Counter = LinkStatistics::Count LinkStatistics::*;
    const std::vector<std::pair<const char *, Counter>> counters = {
        {"sent", &LinkStatistics::sent},
        {"received", &LinkStatistics::received},
        {"error frames", &LinkStatistics::errorFrames},
        {"unacknowledged", &LinkStatistics::unacknowledged},
        {"bus-offs", &LinkStatistics::busOffs},
        {"unsent", &LinkStatistics::unsent},
        {"time-outs", &LinkStatistics::timeOuts},
        {"CRC errors", &LinkStatistics::crcErrors},
        {"garbled", &LinkStatistics::garbled},
        {"late replies", &LinkStatistics::lateReplies},
        {"stray bytes", &LinkStatistics::strayBytes},
        {"exceptions", &LinkStatistics::exceptions},
        {"gateway errors", &LinkStatistics::gatewayErrors}};
    QString text;
    for (const auto &[name, counter] : counters)
        text += QString("  %1: %2\n").arg(name).arg((statistics.*counter).times);
    if (const std::optional<Duration> mean = statistics.meanReply())
        text += QString("  reply time: %1 ms on average, %2 ms at most\n")
                    .arg(toMilliseconds(*mean))
                    .arg(toMilliseconds(statistics.longestReply));
    return text;
}

QString deviceStateText(const DeviceStatus &status)
{
    // In the order of Connection.
    constexpr std::array connections = {"disconnected", "connecting", "online", "silent", "no link"};
    QStringList parts = {connections.at(static_cast<std::size_t>(status.connection)),
                         status.condition.summary, status.problem, status.condition.fault};
    parts.removeAll(QString());
    return parts.join("; ").simplified();
}

} // namespace

std::map<QString, QString> DiagnosticSnapshot::files() const
{
    const auto stampOf = [this](Time time) {
        return takenAt.addMSecs(toMilliseconds(time - taken)).toString(Qt::ISODateWithMs) + ' ';
    };
    std::map<QString, QString> texts = {{"links.txt", {}}, {"devices.txt", {}}, {"events.txt", {}}};
    for (const LinkState &link : links) {
        texts["links.txt"] += link.name + ": " + link.summary + '\n' + statisticsText(link.statistics);
        QString &lines = texts["traffic/" + link.name + ".txt"];
        for (const TrafficBlock &block : link.traffic) {
            for (const Traffic &traffic : *block) {
                if (traffic.time >= taken - trafficKeptFor)
                    lines += stampOf(traffic.time) + trafficText(traffic) + '\n';
            }
        }
    }
    for (const auto &[name, status] : devices)
        texts["devices.txt"] += name + ": " + deviceStateText(status) + '\n';
    for (const Event &event : events)
        texts["events.txt"] += stampOf(event.time) + kindName(event.kind) + ' ' + event.source + ": " +
                               event.text.simplified() + '\n';
    return texts;
}

DiagnosticSnapshot DiagnosticHistory::snapshot() const
{
    const RigTopology &topology = m_engine.topology();
    DiagnosticSnapshot snapshot{m_engine.scheduler().now(), QDateTime::currentDateTimeUtc()};
    for (std::size_t index = 0; index < topology.linkIds.size(); ++index) {
        const LinkConfig &config = topology.config.links[index];
        const Link &link = m_engine.link(topology.linkIds[index]);
        const QString summary = config.description() + " at " + config.endpoint() +
                                (link.isUp() ? ", up" : ", down. " + link.problem());
        DiagnosticSnapshot::LinkState &state = snapshot.links.emplace_back(
            DiagnosticSnapshot::LinkState{config.name, summary, link.statistics(), {}});
        if (const auto kept = m_traffic.find(topology.linkIds[index]); kept != m_traffic.end()) {
            state.traffic.assign(kept->second.full.begin(), kept->second.full.end());
            state.traffic.push_back(std::make_shared<const std::vector<Traffic>>(kept->second.latest));
        }
    }
    for (const DeviceId device : topology.deviceIds)
        snapshot.devices.emplace_back(m_engine.session(device).config().name,
                                      m_engine.session(device).status());
    snapshot.events.assign(m_events.begin(), m_events.end());
    return snapshot;
}

void DiagnosticHistory::onTraffic(int link, const Traffic &traffic)
{
    LinkTraffic &kept = m_traffic[link];
    kept.latest.push_back(traffic);
    if (kept.latest.size() < trafficBlockSize)
        return;
    kept.full.push_back(std::make_shared<const std::vector<Traffic>>(std::exchange(kept.latest, {})));
    kept.latest.reserve(trafficBlockSize);
    const std::size_t maxBlocks =
        std::min(maxTrafficPerLink, maxTrafficInAll / m_traffic.size()) / trafficBlockSize;
    while (!kept.full.empty() &&
           (kept.full.size() > maxBlocks || kept.full.front()->back().time < traffic.time - trafficKeptFor))
        kept.full.pop_front();
}

void DiagnosticHistory::onMessage(const EngineMessage &message)
{
    const auto *event = std::get_if<Event>(&message);
    if (!event)
        return;
    m_events.push_back(*event);
    if (m_events.size() > maxEventsKept)
        m_events.pop_front();
}

} // namespace rigdeck
