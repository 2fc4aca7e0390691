#include "app/window/pages/analysis/log_document.h"

#include "app/logs/data/computed_table.h"
#include "app/platform/memory.h"

namespace rigdeck {
namespace {

using LoadResult = tl::expected<std::shared_ptr<LogDocument::Loaded>, CsvProblem>;

LoadResult load(const LogDocument::Request &request, const std::optional<std::vector<Computed>> &computed,
                Progress &progress)
{
    auto source = openLog(logContaining(request.path).value_or(request.path), request.options, progress);
    if (!source)
        return tl::unexpected(source.error());
    if (computed && computedTable(source->recorded, *computed))
        source->computed = *computed;
    auto log = readLog(source->withComputed(), logBudgetBytes(), progress);
    if (!log)
        return tl::unexpected(CsvProblem{log.error()});
    return std::make_shared<LogDocument::Loaded>(
        LogDocument::Loaded{request, std::move(*source), std::move(*log)});
}

Channel overlaid(Channel channel)
{
    channel.name = LogDocument::overlaidName(channel.name);
    channel.owner.prepend("② ");
    return channel;
}

} // namespace

LogDocument::~LogDocument()
{
    discardInBackground(std::move(m_main));
    discardInBackground(std::move(m_overlay));
}

void LogDocument::read(const Request &request)
{
    const bool isAgain = request.layer == Layer::Main && m_main && m_main->request.path == request.path;
    const auto computed = isAgain ? std::optional(m_main->source.computed) : std::nullopt;
    m_job.start([request, computed](Progress &progress) { return load(request, computed, progress); },
                [this, request](const LoadResult &result) {
                    emit busyChanged();
                    if (!result)
                        return emit failed(request, result.error());
                    std::shared_ptr<Loaded> earlier =
                        std::exchange(request.layer == Layer::Main ? m_main : m_overlay, *result);
                    if (request.layer == Layer::Overlay)
                        m_offset = {};
                    emit loaded(request.layer);
                    discardInBackground(std::move(earlier));
                });
    emit busyChanged();
}

void LogDocument::setComputed(const std::vector<Computed> &channels)
{
    m_job.start(
        [recorded = m_main->source.recorded,
         channels](Progress &progress) -> tl::expected<RecordedLog, QString> {
            const auto table = computedTable(recorded, channels);
            if (!table)
                return tl::unexpected(table.error().describe());
            Dataset computed;
            computed.tables = {*table};
            return readLog(computed, logBudgetBytes() / 2, progress);
        },
        [this, channels](const tl::expected<RecordedLog, QString> &result) {
            emit busyChanged();
            if (!result)
                return emit failed(m_main->request, {result.error()});
            std::vector<Series> &series = m_main->log.series;
            for (const Computed &earlier : std::exchange(m_main->source.computed, channels))
                std::erase_if(series, [&](const Series &each) { return each.channel.name == earlier.name; });
            series.insert(series.end(), result->series.begin(), result->series.end());
            emit changed();
        });
    emit busyChanged();
}

void LogDocument::cancel()
{
    m_job.cancel();
    emit busyChanged();
}

void LogDocument::removeOverlay()
{
    std::shared_ptr<Loaded> gone = std::move(m_overlay);
    emit changed();
    discardInBackground(std::move(gone));
}

void LogDocument::setOffset(Duration offset)
{
    m_offset = offset;
    emit changed();
}

std::optional<Duration> LogDocument::clockOffset() const
{
    const Timeline &first = m_main->source.recorded.timeline;
    const Timeline &second = m_overlay->source.recorded.timeline;
    if (!first.hasClock() || !second.hasClock())
        return std::nullopt;
    // A file that names no time zone is taken to be in the other file's zone.
    const int zones =
        first.knowsZone && second.knowsZone ? 0 : second.wall.offsetFromUtc() - first.wall.offsetFromUtc();
    return std::chrono::milliseconds(first.wall.msecsTo(second.wall)) + std::chrono::seconds(zones);
}

void LogDocument::feed(ChartSource &charts) const
{
    const RecordedLog &log = m_main->log;
    std::vector<Series> all = log.series;
    std::deque<Event> events(log.events.begin(), log.events.end());
    TimeSpan extent{log.first, log.last};
    for (Series &series : all)
        series.end = log.last;
    if (m_overlay) {
        const RecordedLog &second = m_overlay->log;
        const Duration shift = overlayShift();
        for (const Series &series : second.series)
            all.push_back(
                {overlaid(series.channel), series.history, shift, {}, second.last, series.channel.name});
        for (Event event : second.events) {
            event.time += shift;
            event.text.prepend("② ");
            events.push_back(event);
        }
        std::ranges::inplace_merge(events, events.begin() + std::ssize(log.events), {}, &Event::time);
        extent = {std::min(log.first, second.first + shift), std::max(log.last, second.last + shift)};
    }
    const Dataset whole = dataset();
    charts.describe(m_overlay ? whole.name + " / ② " + m_overlay->source.recorded.name : whole.name,
                    whole.simulated);
    charts.setExtent(extent);
    charts.setEvents(std::move(events));
    charts.setSeries(std::move(all));
}

Dataset LogDocument::dataset() const
{
    Dataset all = m_main->source.withComputed();
    if (!m_overlay)
        return all;
    const Dataset second = m_overlay->source.withComputed();
    all.files += second.files;
    all.simulated = all.simulated || second.simulated;
    for (Table table : second.tables) {
        table.offset = overlayShift();
        std::ranges::transform(table.channels, table.channels.begin(), overlaid);
        for (Table::Bit &bit : table.bits)
            bit.channel = overlaid(bit.channel);
        all.tables.push_back(table);
    }
    return all;
}

Duration LogDocument::overlayShift() const
{
    return m_main->source.recorded.timeline.zero - m_overlay->source.recorded.timeline.zero + m_offset;
}

} // namespace rigdeck
