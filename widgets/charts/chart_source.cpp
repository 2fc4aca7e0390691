#include "widgets/charts/chart_source.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr std::size_t maxLiveEvents = 50'000;

} // namespace

void ChartSource::describe(const QString &title, bool simulated)
{
    m_title = title;
    m_simulated = simulated;
}

QString ChartSource::title() const
{
    return m_simulated ? Tr::tr("SIMULATED") + " · " + m_title : m_title;
}

const Series *ChartSource::find(const QString &name) const
{
    const auto found = m_indexOf.find(name);
    return found == m_indexOf.end() ? nullptr : &m_series[*found];
}

void ChartSource::setSeries(std::vector<Series> series)
{
    m_series = std::move(series);
    m_indexOf.clear();
    for (std::size_t index = 0; index < m_series.size(); ++index)
        m_indexOf[m_series[index].channel.name] = index;
    emit seriesChanged();
}

void ChartSource::addEvent(const Event &event)
{
    m_events.insert(std::ranges::upper_bound(m_events, event.time, {}, &Event::time), event);
    if (m_events.size() > maxLiveEvents)
        m_events.pop_front();
}

} // namespace rigdeck
