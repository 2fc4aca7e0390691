#pragma once

#include "devices/inspection/census.h"
#include "devices/links/link.h"

#include <deque>

namespace rigdeck {

// A snapshot of one link's state, statistics and recent traffic, which is copied to the GUI thread.
struct LinkSnapshot
{
    Time time;
    bool isUp = false;
    QString problem{};
    LinkStatistics statistics{};
    std::map<int, LinkStatistics> byUnit{}; // on Modbus
    Census census{};                        // of the last few seconds
    double framesPerSecond = 0;
    std::optional<double> loadPercent{};
};

// Names and values, for a page or a report.
std::vector<std::pair<QString, QString>> statisticsOf(const LinkSnapshot &view, Bus bus);

// Counts the traffic of one link and makes LinkViews from it. BusTools owns it, on the bus thread.
class LinkWatch
{
public:
    void add(const Traffic &traffic);
    LinkSnapshot look(const Link &link, std::optional<int> canBitRate, Time now);

private:
    Census m_census;
    Census m_earlierCensus;
    std::optional<Time> m_censusSince;
    bool m_hasEarlierCensus = false;
    std::map<int, LinkStatistics> m_byUnit;
    std::deque<std::pair<Time, LinkStatistics>> m_statisticsHistory;
};

} // namespace rigdeck
