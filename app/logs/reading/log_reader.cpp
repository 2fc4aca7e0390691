#include "app/logs/reading/log_reader.h"

#include "app/logs/data/gap_detector.h"
#include "devices/model/tr.h"

#include <cmath>
#include <future>

namespace rigdeck {
namespace {

constexpr std::size_t cellsBetweenBudgetChecks = 1 << 22;
constexpr std::size_t maxEventsHeld = 1'000'000;

// Turns one table's rows into histories, with a break wherever a channel, or the whole table, fell silent.
// readLog() owns one for each table, on the calling thread.
class TableLoader
{
public:
    explicit TableLoader(const Table &table) : m_table(table), m_paces(table.channels.size())
    {
        for (std::size_t index = 0; index < table.channels.size() + table.bits.size(); ++index)
            m_histories.push_back(std::make_shared<History>());
    }

    const std::vector<std::shared_ptr<History>> &histories() const { return m_histories; }

    void take(const Rows &rows)
    {
        m_silences.clear();
        for (std::size_t row = 0; row < rows.times.size(); ++row) {
            if (const std::optional<Time> since = m_pace.advance(rows.times[row]))
                m_silences.emplace_back(row, *since);
        }
        m_silences.emplace_back(rows.times.size(), Time());
        for (std::size_t column = 0; column < rows.width; ++column)
            takeColumn(rows, column);
    }

    std::vector<Series> finish(const RowSource &source)
    {
        std::vector<Series> all;
        for (std::size_t column = 0; column < m_table.channels.size(); ++column) {
            all.push_back({source.channel(column), m_histories[column], m_table.offset});
            addBitsOf(column, all);
        }
        return all;
    }

private:
    void takeColumn(const Rows &rows, std::size_t column)
    {
        History &history = *m_histories[column];
        GapDetector &pace = m_paces[column];
        const bool isMeasured = m_table.channels[column].item.isMeasured();
        std::size_t row = 0;
        for (const auto &[end, silentSince] : m_silences) {
            for (; row < end; ++row) {
                const Sample sample{rows.times[row], rows.cells[row * rows.width + column]};
                if (sample.value == noSample)
                    continue;
                if (const std::optional<Time> since = isMeasured ? pace.advance(sample.time) : std::nullopt)
                    breakLine(history, *since);
                history.append(sample, &m_pool);
            }
            if (end < rows.times.size())
                breakLine(history, silentSince);
        }
    }

    void breakLine(History &history, Time time)
    {
        if (!history.samples().empty() && !std::isnan(history.samples().back().value))
            history.append({std::max(time, history.samples().back().time), notANumber}, &m_pool);
    }

    // A flag gets a sample only where it changes, as it does live.
    void addBitsOf(std::size_t column, std::vector<Series> &all)
    {
        std::optional<std::vector<Sample>> changes;
        for (std::size_t index = 0; index < m_table.bits.size(); ++index) {
            const Table::Bit &bit = m_table.bits[index];
            if (bit.column != column)
                continue;
            if (!changes)
                changes = changesIn(m_histories[column]->samples());
            const std::shared_ptr<History> &history = m_histories[m_table.channels.size() + index];
            for (const Sample &change : *changes) {
                const double value = bit.valueIn(change.value);
                if (history->samples().empty() || history->samples().back().value != value)
                    history->append({change.time, value});
            }
            all.push_back({bit.channel, history, m_table.offset});
        }
    }

    static std::vector<Sample> changesIn(const Samples &samples)
    {
        std::vector<Sample> changes;
        samples.forEach(0, samples.size(), [&](Sample sample) {
            if (changes.empty() || changes.back().value != sample.value)
                changes.push_back(sample);
        });

        return changes;
    }

    const Table &m_table;
    std::vector<std::shared_ptr<History>> m_histories; // the channels', then the flags'
    GapDetector m_pace;
    std::vector<GapDetector> m_paces;
    std::vector<std::pair<std::size_t, Time>> m_silences; // the row that ends each, and when it began
    Samples::TimePool m_pool;
};

void readEventsInto(RecordedLog &log, const Dataset &dataset, const Progress &progress)
{
    dataset.readEvents(log.report, [&](const Event &event) {
        log.events.push_back(event);
        return log.events.size() < maxEventsHeld && !progress.isCancelled();
    });
    if (log.events.size() >= maxEventsHeld)
        log.report.remarks << Tr::tr("Only the first %1 events are shown.").arg(maxEventsHeld);
    std::ranges::stable_sort(log.events, {}, &Event::time);
}

} // namespace

tl::expected<RecordedLog, QString> readLog(const Dataset &dataset, std::size_t budgetBytes,
                                           Progress &progress)
try {
    RecordedLog log;
    std::vector<TableLoader> loaders(dataset.tables.begin(), dataset.tables.end());
    std::vector<History *> histories;
    for (const TableLoader &loader : loaders) {
        for (const std::shared_ptr<History> &history : loader.histories())
            histories.push_back(history.get());
    }
    std::optional<std::pair<Time, Time>> extent;
    std::size_t cells = 0;
    const auto take = [&](std::size_t table, const Rows &rows) {
        loaders[table].take(rows);
        const Time first = rows.times.front() + dataset.tables[table].offset;
        const Time last = rows.times.back() + dataset.tables[table].offset;
        extent = {std::min(first, extent ? extent->first : first),
                  std::max(last, extent ? extent->second : last)};
        if ((cells += rows.cells.size()) >= cellsBetweenBudgetChecks) {
            fitToBudget(histories, budgetBytes);
            cells = 0;
        }
    };
    const auto done = [&](std::size_t table, const RowSource &source) {
        std::ranges::move(loaders[table].finish(source), std::back_inserter(log.series));
    };
    if (const auto read = readTables(dataset, log.report, progress, take, done); !read)
        return tl::unexpected(read.error());
    fitToBudget(histories, budgetBytes);
    if (std::ranges::any_of(histories, [](const History *each) { return each->samples().dropped() > 0; }))
        log.report.remarks << Tr::tr(
            "The log is too large for this computer's memory, so its oldest part is shown "
            "as an envelope only. An export still has every sample.");
    if (dataset.readEvents)
        readEventsInto(log, dataset, progress);
    std::tie(log.first, log.last) = extent.value_or(std::pair(dataset.timeline.zero, dataset.timeline.zero));
    return log;
} catch (const std::exception &) {
    // Out of memory or threads. That must not end a process that may be running a rig.
    return tl::unexpected(
        Tr::tr("There is not enough memory to open it. Close other logs, or export a part of it."));
}

tl::expected<void, QString> readTables(const Dataset &dataset, ReadReport &report, Progress &progress,
                                       const RowTaker &take, const TableEnd &done)
{
    double size = 1;
    for (const Table &table : dataset.tables)
        size += static_cast<double>(table.size);
    Rows rows;
    Rows coming;
    for (std::size_t table = 0; table < dataset.tables.size(); ++table) {
        const std::unique_ptr<RowSource> source = dataset.tables[table].open(report);
        // The next rows are parsed on a second core while these are taken.
        for (bool more = source->next(rows); more && !progress.isCancelled(); std::swap(rows, coming)) {
            progress.setShare(static_cast<double>(report.workDone) / size);
            std::future<bool> next = std::async(std::launch::async, [&] { return source->next(coming); });
            if (!rows.times.empty())
                take(table, rows);
            more = next.get();
        }
        if (progress.isCancelled() || !report.error.isEmpty())
            return tl::unexpected(progress.isCancelled() ? Tr::tr("Cancelled.") : report.error);
        done(table, *source);
    }
    return {};
}

} // namespace rigdeck
