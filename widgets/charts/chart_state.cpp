#include "widgets/charts/chart_state.h"

#include "devices/model/value_text.h"
#include "widgets/controls/theme.h"

#include <set>

namespace rigdeck {

QString Curve::lane() const
{
    const Item &item = series.channel.item;
    if (isAlone || (item.type != ValueType::Number && item.type != ValueType::Switch))
        return name();
    return item.type == ValueType::Switch ? "on/off" : item.unit;
}

QString Curve::laneTitle() const
{
    const Item &item = series.channel.item;
    return lane() == name() ? Channel{item.label, {}, item}.heading() : item.unit;
}

ChartState::ChartState(ChartSource &source, QString home)
    : m_source(source), m_home(std::move(home)), m_end(source.extent().to), m_following(source.isLive())
{
    connect(&source, &ChartSource::seriesChanged, this, &ChartState::followSeries);
}

const Curve *ChartState::xCurve() const
{
    const auto chosen = std::ranges::find(m_curves, m_view.xChannel, &Curve::name);
    return m_curves.empty() ? nullptr : chosen == m_curves.end() ? &m_curves.front() : &*chosen;
}

void ChartState::setView(ChartView view)
{
    view.channels.removeIf([this](const QString &name) { return !m_source.find(name); });
    view.channels.removeDuplicates();
    view.channels = view.channels.mid(0, ChartView::maxChannels);
    m_view = std::move(view);
    resolveCurves();
    emit rearranged();
}

void ChartState::change(const std::function<void(ChartView &)> &edit)
{
    ChartView view = m_view;
    edit(view);
    setView(view);
}

void ChartState::toggle(const QString &channel)
{
    change([&](ChartView &view) {
        if (view.channels.removeAll(channel) == 0)
            view.channels << channel;
    });
}

void ChartState::setRange(const QString &lane, Range range)
{
    if (!isUsableRange(range))
        return;
    m_view.ranges[lane] = range;
    emit moved();
}

void ChartState::setFollowing(bool following)
{
    m_following = following && m_source.isLive();
    if (m_following)
        m_end = m_source.now();
    emit moved();
}

void ChartState::setSpan(Duration span)
{
    const Time middle = m_end - m_view.span / 2;
    m_view.span = std::clamp(span, ChartView::minSpan, ChartView::maxSpan);
    if (m_following)
        emit moved();
    else
        show({middle - m_view.span / 2, middle - m_view.span / 2 + m_view.span});
}

void ChartState::zoom(double factor, Time about)
{
    const double before = toSeconds(m_view.span);
    const double after =
        std::clamp(before * factor, toSeconds(ChartView::minSpan), toSeconds(ChartView::maxSpan));
    const Time end = about + fromSeconds(toSeconds(m_end - about) * after / before);
    if (m_following)
        setSpan(fromSeconds(after));
    else
        show({end - fromSeconds(after), end});
}

void ChartState::show(TimeSpan span)
{
    m_following = false;
    m_view.span = std::clamp(span.length(), ChartView::minSpan, ChartView::maxSpan);
    // The view is kept next to the data, so that the user cannot pan far into empty time.
    const TimeSpan extent = m_source.extent();
    m_end = std::clamp(span.from + m_view.span, extent.from, extent.to + m_view.span);
    emit moved();
}

void ChartState::fit()
{
    m_view.ranges.clear();
    const TimeSpan extent = m_source.extent();
    if (m_following)
        setSpan(std::max<Duration>(extent.length(), 1s));
    else
        show(extent.length() > Duration() ? extent : TimeSpan{extent.from - 1s, extent.to + 1s});
}

void ChartState::tick()
{
    if (m_following)
        m_end = m_source.now();
    // Readings arrive a moment after their timestamps, so a chart paused in the last second is still redrawn.
    if (m_source.isLive() && m_end > m_source.now() - 1s)
        emit moved();
}

void ChartState::showCursors(bool shown)
{
    if (shown == m_cursors.has_value())
        return;
    m_cursors.reset();
    if (shown) {
        // The chart is paused, or the cursors would scroll out of view.
        setFollowing(false);
        const TimeSpan extent = m_source.extent();
        const Time from = std::clamp(this->shown().from, extent.from, extent.to);
        const Duration third = (std::clamp(m_end, extent.from, extent.to) - from) / 3;
        m_cursors = {roundedForView(from + third), roundedForView(from + 2 * third)};
    }
    emit cursorsMoved();
}

void ChartState::moveCursor(std::size_t which, Time time)
{
    if (!m_cursors)
        return;
    const TimeSpan extent = m_source.extent();
    m_cursors->at(which) = std::clamp(time, extent.from, extent.to);
    emit cursorsMoved();
}

Time ChartState::roundedForView(Time time) const
{
    const Time zero = m_source.timeline().zero;
    return m_view.span < 100ms ? time : zero + std::chrono::round<std::chrono::milliseconds>(time - zero);
}

QString ChartState::timeText(Time time) const
{
    const Timeline &timeline = m_source.timeline();
    const Duration elapsed = time - timeline.zero;
    if (elapsed % 1ms != Duration()) // finer than a date's text
        return withUnit(plainText(Item(), toSeconds(elapsed), 0), "s");
    return m_view.elapsed ? durationText(elapsed) : timeline.text(time);
}

TimeSpan ChartState::analysed() const
{
    return m_cursors ? TimeSpan{std::ranges::min(*m_cursors), std::ranges::max(*m_cursors)} : shown();
}

// Channels are matched by their History, so that they stay on the chart when their instrument is renamed.
void ChartState::followSeries()
{
    ChartView view = m_view;
    for (std::size_t index = 0; index < m_curves.size(); ++index) {
        const std::vector<Series> &all = m_source.series();
        const auto same = std::ranges::find(all, m_curves[index].series.history, &Series::history);
        if (same == all.end())
            continue;
        if (m_view.xChannel == m_curves[index].name())
            view.xChannel = same->channel.name;
        view.channels[static_cast<qsizetype>(index)] = same->channel.name;
    }
    setView(view);
}

void ChartState::resolveCurves()
{
    std::erase_if(m_colours, [this](const auto &each) { return !m_view.channels.contains(each.first); });
    std::set<int> taken;
    for (const auto &[name, colour] : m_colours)
        taken.insert(colour);
    m_curves.clear();
    for (const QString &name : m_view.channels) {
        // A new curve takes the first free colour, so that the other curves keep theirs.
        for (int colour = 0; !m_colours.contains(name); ++colour) {
            if (taken.insert(colour).second)
                m_colours[name] = colour;
        }
        const Series &series = *m_source.find(name);
        const Channel &channel = series.channel;

        m_curves.push_back({series, channel.owner == m_home ? channel.item.label : channel.label(),
                            theme::traceColour(m_colours[name]), m_view.separate});
    }
    for (Curve &curve : m_curves) {
        if (const auto twin = m_colours.find(curve.series.counterpart); twin != m_colours.end())
            curve.colour = theme::paleTwinOf(theme::traceColour(twin->second));
    }
}

} // namespace rigdeck
