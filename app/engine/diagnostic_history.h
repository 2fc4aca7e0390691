#pragma once

#include "app/engine/engine_extension.h"
#include "devices/links/link_statistics.h"
#include <QDateTime>
#include <deque>

namespace rigdeck {

class RigEngine;

// What a support bundle needs from a running rig. It shares its blocks of traffic with the DiagnosticHistory,
// so it is cheap to take, and any thread may then read it.
struct DiagnosticSnapshot
{
    using TrafficBlock = std::shared_ptr<const std::vector<Traffic>>;

    struct LinkState
    {
        QString name;
        QString summary;
        LinkStatistics statistics;
        std::vector<TrafficBlock> traffic;
    };

    Time taken;
    QDateTime takenAt;
    std::vector<LinkState> links{};
    std::vector<std::pair<QString, DeviceStatus>> devices{}; // with their names
    std::vector<Event> events{};

    // The text files of a bundle, by their names. Making them takes too long for the bus thread.
    std::map<QString, QString> files() const;
};

// Remembers the latest events and the last minute's traffic of each link. The engine owns it, on the bus
// thread.
class DiagnosticHistory : public EngineExtension
{
public:
    // A saturated bus has this many frames in a few seconds, and then less than a minute is kept.
    static constexpr std::size_t maxTrafficPerLink = 20'000;

    explicit DiagnosticHistory(RigEngine &engine) : m_engine(engine) {}

    DiagnosticSnapshot snapshot() const;

    void onTraffic(int link, const Traffic &traffic) override;
    void onMessage(const EngineMessage &message) override;

private:
    struct LinkTraffic
    {
        std::deque<DiagnosticSnapshot::TrafficBlock> full;
        std::vector<Traffic> latest;
    };

    RigEngine &m_engine;
    std::map<int, LinkTraffic> m_traffic; // by the link's number
    std::deque<Event> m_events;
};

} // namespace rigdeck
