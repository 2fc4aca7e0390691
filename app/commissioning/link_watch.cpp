#include "app/commissioning/link_watch.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

// The census is restarted this often. Otherwise old traffic would hide a new fault, and a fault that has been
// fixed would still show.
constexpr Duration censusLength = 15s;
constexpr Duration minUsefulCensus = 5s;
constexpr Duration rateWindow = 2s;

QString millisecondsText(Duration duration)
{
    return roundedText(1000 * toSeconds(duration), duration < 10ms ? 1 : 0);
}

} // namespace

std::vector<std::pair<QString, QString>> statisticsOf(const LinkSnapshot &view, Bus bus)
{
    const LinkStatistics &counts = view.statistics;
    const auto text = [](const LinkStatistics::Count &count) { return QString::number(count.times); };
    if (bus == Bus::Can) {
        return {{Tr::tr("Bus load"), view.loadPercent ? roundedText(*view.loadPercent, 1) + " %" : "—"},
                {Tr::tr("Frames a second"), roundedText(view.framesPerSecond, 0)},
                {Tr::tr("Received"), text(counts.received)},
                {Tr::tr("Sent"), text(counts.sent)},
                {Tr::tr("Error frames"), text(counts.errorFrames)},
                {Tr::tr("Bus-off"), text(counts.busOffs)},
                {Tr::tr("Not sent"), text(counts.unsent)}};
    }
    const std::optional<Duration> mean = counts.meanReply();
    return {
        {Tr::tr("Reply time"), mean ? millisecondsText(*mean) + " ms" : "—"},
        {Tr::tr("Fastest, slowest"),
         mean ? millisecondsText(counts.shortestReply) + ", " + millisecondsText(counts.longestReply) : "—"},
        {Tr::tr("Requests"), text(counts.sent)},
        {Tr::tr("Time-outs"), QString::number(counts.timeOuts.times + counts.gatewayErrors.times)},
        {Tr::tr("CRC errors"), text(counts.crcErrors)},
        {Tr::tr("Garbled"), text(counts.garbled)},
        {Tr::tr("Exceptions"), text(counts.exceptions)},
        {Tr::tr("Late"), text(counts.lateReplies)},
        {Tr::tr("Stray"), text(counts.strayBytes)}};
}

void LinkWatch::add(const Traffic &traffic)
{
    if (traffic.isCan())
        m_census.add(traffic);
    else if (!traffic.searching)
        m_byUnit[static_cast<int>(traffic.id)].add(traffic);
}

LinkSnapshot LinkWatch::look(const Link &link, std::optional<int> canBitRate, Time now)
{
    if (!m_censusSince || now - *m_censusSince > censusLength) {
        m_hasEarlierCensus = std::exchange(m_censusSince, now).has_value();
        if (m_hasEarlierCensus)
            m_earlierCensus = std::exchange(m_census, {});
    }
    const bool isTooYoung = m_hasEarlierCensus && now - m_censusSince.value_or(now) < minUsefulCensus;
    LinkSnapshot view{now,
                      link.isUp(),
                      link.problem(),
                      link.statistics(),
                      m_byUnit,
                      isTooYoung ? m_earlierCensus : m_census};

    m_statisticsHistory.emplace_back(now, view.statistics);
    while (now - m_statisticsHistory.front().first > rateWindow)
        m_statisticsHistory.pop_front();
    const auto &[then, before] = m_statisticsHistory.front();
    view.framesPerSecond = view.statistics.framesPerSecondSince(before, now - then);
    if (canBitRate)
        view.loadPercent = view.statistics.loadPercentSince(before, now - then, *canBitRate);
    return view;
}

} // namespace rigdeck
