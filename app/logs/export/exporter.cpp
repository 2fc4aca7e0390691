#include "app/logs/export/exporter.h"

#include "app/logs/data/merged_rows.h"
#include "app/logs/reading/log_source.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/model/words.h"
#include "devices/timeseries/statistics.h"

#include <QFileInfo>

#include "app/logs/export/catalogue.h"
#include <cmath>

namespace rigdeck {
namespace {

// Without this limit, a mistyped interval or one row dated 1970 would fill the disk with empty rows.
constexpr qint64 maxEmptyIntervals = 10'000'000;

// Passes rows to the writer, either unchanged or one for each interval. An interval without a sample has an
// empty cell. exportDataset() owns it, on the calling thread.
class Resampler
{
public:
    Resampler(const ExportOptions &options, const WriterSetup &setup, TableWriter &writer,
              const Progress &progress)
        : m_options(options), m_setup(setup), m_writer(writer), m_progress(progress),
          m_bins(setup.channels.size()), m_cells(setup.channels.size())
    {
    }

    qint64 rows() const { return m_rows; }
    const QString &refusal() const { return m_refusal; }

    // False once the writer has failed.
    bool add(Time time, std::span<const double> cells)
    {
        if (!m_options.interval)
            return write(time, cells);
        const Duration interval = *m_options.interval;
        if (!m_start) {
            const Duration into = (time - m_options.from.value_or(m_setup.timeline.zero)) % interval;
            m_start = time - (into < Duration() ? into + interval : into);
        }
        if (const qint64 empty = (time - *m_start) / interval; empty > maxEmptyIntervals) {
            m_refusal = Tr::tr("The gap before %1 would take %2 empty rows. Choose a longer interval or a "
                               "shorter range.")
                            .arg(m_setup.timeline.text(time), QString::number(empty));
            return false;
        }
        for (; time >= *m_start + interval; *m_start += interval) {
            if (!finishInterval() || m_progress.isCancelled())
                return false;
        }
        for (std::size_t index = 0; index < cells.size(); ++index) {
            if (cells[index] != noSample)
                m_bins[index].last = cells[index];
            if (std::isfinite(cells[index]))
                m_bins[index].valid.add(cells[index]);
        }
        return true;
    }

    bool finishInterval()
    {
        if (!m_start)
            return true;
        for (std::size_t index = 0; index < m_bins.size(); ++index)
            m_cells[index] = valueOf(std::exchange(m_bins[index], {}), m_setup.channels[index]->item);
        return write(*m_start, m_cells);
    }

private:
    struct Bin
    {
        double last = noSample;
        RunningStatistics valid;
    };

    double valueOf(const Bin &bin, const Item &item) const
    {
        if (bin.valid.count() == 0 || item.type != ValueType::Number)
            return bin.last;
        switch (m_options.aggregate) {
        case Aggregate::Mean:
            return bin.valid.min() == bin.valid.max() ? bin.valid.min() : withoutNoise(bin.valid.mean());
        case Aggregate::Min:
            return bin.valid.min();
        case Aggregate::Max:
            return bin.valid.max();
        case Aggregate::Last:
            break;
        }
        return bin.last;
    }

    bool write(Time time, std::span<const double> cells)
    {
        ++m_rows;
        return m_writer.addRow(time, cells);
    }

    const ExportOptions &m_options;
    const WriterSetup &m_setup;
    TableWriter &m_writer;
    const Progress &m_progress;
    std::optional<Time> m_start; // of the interval that is being gathered
    std::vector<Bin> m_bins;
    std::vector<double> m_cells;
    qint64 m_rows = 0;
    QString m_refusal;
};

// "a,b" is two names, unless a column is called that.
QStringList splitNames(const QStringList &lists, const QStringList &known)
{
    QStringList names;
    for (const QString &list : lists) {
        for (const QString &name : known.contains(list) ? QStringList{list} : list.split(','))
            names << name.trimmed();
    }
    return names;
}

// A device's name stands for all its channels.
tl::expected<QStringList, QString> channelsChosen(const Dataset &dataset, const QStringList &wanted)
{
    const QStringList known = dataset.names();
    QStringList plain;
    for (const Channel &channel : dataset.channels(false))
        plain << channel.name;
    QStringList chosen;
    for (const QString &name : splitNames(wanted, known)) {
        const qsizetype before = chosen.size();
        for (const QString &each : known.contains(name) ? QStringList{name} : plain) {
            if (each == name || each.startsWith(name + '.'))
                chosen << each;
        }
        if (chosen.size() == before) {
            return tl::unexpected(
                Tr::tr("There is no channel “%1”. The nearest is “%2”.").arg(name, nearestWord(name, known)));
        }
    }
    chosen.removeDuplicates();
    return wanted.isEmpty() ? plain : chosen;
}

// Returns headings that differ from each other, and from the export's two time columns.
QStringList headingsOf(const Dataset &dataset, const QStringList &names, bool usesLabels)
{
    const std::vector<Channel> all = dataset.channels(true);
    QStringList headings = {"time", "elapsed [s]"};
    for (const QString &name : names) {
        Channel channel = *std::ranges::find(all, name, &Channel::name);
        const QString plain = usesLabels ? channel.label() : name;
        channel.name = plain;
        for (int number = 2; headings.contains(channel.heading()); ++number)
            channel.name = plain + QString(" (%1)").arg(number);
        headings << channel.heading();
    }
    return headings.mid(2);
}

QString obstacleTo(const Dataset &dataset, const ExportOptions &options)
{
    const QFileInfo target(options.path);
    const auto isTarget = [&](const QString &file) { return QFileInfo(file) == target; };
    if (logContaining(options.path) || (target.exists() && std::ranges::any_of(dataset.files, isTarget)))
        return Tr::tr("%1 belongs to a log, and a log is never overwritten. Give another name.")
            .arg(options.path);
    if (target.exists() && !target.isFile())
        return Tr::tr("%1 is not an ordinary file.").arg(options.path);
    if (options.from && options.to && *options.from > *options.to)
        return Tr::tr("The range ends before it begins.");
    return {};
}

// Returns false if the writer failed or the export was cancelled.
bool copyRows(MergedRows &rows, Resampler &resampler, const ExportOptions &options, const ReadReport &report,
              Progress &progress)
{
    const auto isSample = [](double cell) { return cell != noSample; };
    while (rows.next() && rows.time() <= options.to.value_or(Time::max())) {
        const bool isWanted =
            rows.time() >= options.from.value_or(Time::min()) && std::ranges::any_of(rows.cells(), isSample);
        if (progress.isCancelled() || (isWanted && !resampler.add(rows.time(), rows.cells())))
            return false;
        progress.setShare(static_cast<double>(report.workDone) / static_cast<double>(rows.size() + 1));
    }
    return resampler.finishInterval();
}

// The runs that the range touches, with the rows that lie in it.
std::vector<RunRecord> runsWithin(const Dataset &dataset, const ExportOptions &options)
{
    const Time from = options.from.value_or(Time::min());
    const Time to = options.to.value_or(Time::max());
    std::vector<RunRecord> runs = *dataset.runs;
    std::erase_if(runs, [&](const RunRecord &run) {
        return run.status.started > to || (run.isFinished() && run.status.ended < from);
    });
    for (RunRecord &run : runs) {
        for (ResultTable &table : run.tables)
            std::erase_if(table.rows, [&](const ResultRow &row) { return row.time < from || row.time > to; });
    }
    return runs;
}

} // namespace

QStringList aggregateNames()
{
    return {"last", "mean", "min", "max"};
}

tl::expected<ExportResult, ExportFailure> exportDataset(const Dataset &dataset, const ExportOptions &options,
                                                        Progress &progress)
{
    const auto names = channelsChosen(dataset, options.channels);
    if (const QString obstacle = names ? obstacleTo(dataset, options) : names.error(); !obstacle.isEmpty())
        return tl::unexpected(ExportFailure{obstacle, true});
    ReadReport report;
    MergedRows rows(dataset.tables, *names, report);
    WriterSetup setup{options.path,        dataset.timeline,    {}, {}, options.separator,
                      options.decimalMark, options.rowsPerSheet};
    setup.headings = headingsOf(dataset, *names, options.usesLabels);
    for (qsizetype index = 0; index < names->size(); ++index)
        setup.channels.push_back(&rows.channel(index));
    const CreatedWriter created = exportFormatOf(options.path).createWriter(setup);
    if (!created)
        return tl::unexpected(ExportFailure{created.error(), true});

    TableWriter &writer = **created;
    Resampler resampler(options, setup, writer, progress);
    if (copyRows(rows, resampler, options, report, progress) && writer.takesEvents() && dataset.readEvents) {
        dataset.readEvents(report, [&](const Event &event) {
            // An export of part of a simulated log must still say so.
            const bool isWanted = (event.time >= options.from.value_or(Time::min()) &&
                                   event.time <= options.to.value_or(Time::max())) ||
                                  (dataset.simulated && event.time == dataset.timeline.zero);
            return !progress.isCancelled() && (!isWanted || writer.addEvent(event));
        });
        writer.addRuns(runsWithin(dataset, options));
    }
    if (!resampler.refusal().isEmpty())
        report.error = resampler.refusal();
    if (progress.isCancelled() || !report.error.isEmpty())
        return tl::unexpected(ExportFailure{progress.isCancelled() ? Tr::tr("Cancelled.") : report.error,
                                            !progress.isCancelled()});
    if (const auto committed = writer.commit(progress); !committed)
        return tl::unexpected(ExportFailure{committed.error()});
    ExportResult result{resampler.rows(), report.warnings()};
    if (result.rows == 0)
        result.warnings << Tr::tr("There are no samples in this range, so the file has only its header.");
    return result;
}

} // namespace rigdeck
