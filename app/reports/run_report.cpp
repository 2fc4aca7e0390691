#include "app/reports/run_report.h"

#include "app/reports/results_report.h"
#include "devices/model/tr.h"
#include "widgets/charts/chart_picture.h"
#include "widgets/charts/trend_legend.h"
#include "widgets/charts/trend_plot.h"
#include "widgets/results/result_model.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace rigdeck {
namespace {

constexpr qsizetype channelsOnAChart = 4;
constexpr qsizetype maxReportedChannels = 24;
constexpr qsizetype maxReportedEvents = 1000;
// A chart needs only the envelope of what does not fit.
constexpr std::size_t reportBudgetBytes = 64'000'000;

// What the sequence wrote and looked at, and the first measurements of each instrument that it used.
QStringList reportedChannels(const RunRecord &run, const Dataset &log)
{
    constexpr int measurementsEach = 2;
    QStringList names;
    std::map<QString, int> taken;
    for (const Channel &channel : log.channels(false)) {
        const QString device = channel.name.section('.', 0, 0);
        const bool isUsed = std::ranges::any_of(
            run.items, [&device](const QString &name) { return name.startsWith(device + '.'); });
        const bool isAmongFirst = isUsed && channel.item.isMeasured() && taken[device]++ < measurementsEach;
        if (channel.item.type == ValueType::Number && (run.items.contains(channel.name) || isAmongFirst))
            names << channel.name;
    }
    return names.mid(0, maxReportedChannels);
}

Report::Table factsOf(const RunReportInput &input, TimeSpan span)
{
    const Dataset &log = input.source.recorded;
    Report::Table table{{24, 76}, {}, {{Tr::tr("Result"), input.run.summary()}}};
    for (const RunRecord::Parameter &parameter : input.run.parameters)
        table.rows << QStringList{parameter.title(), parameter.valueText()};
    if (log.name != input.run.sequence && log.name != input.source.rigName)
        table.rows << QStringList{Tr::tr("Test name"), log.name};
    if (!log.notes.isEmpty())
        table.rows << QStringList{Tr::tr("Notes"), log.notes};
    table.rows << QList<QStringList>{{Tr::tr("Rig"), input.source.rigName},
                                     {Tr::tr("Started"), log.timeline.text(span.from).chopped(4)},
                                     {Tr::tr("Length"), hoursText(span.length())},
                                     {Tr::tr("Log"), QFileInfo(input.folder).absoluteFilePath()},
                                     {"Rigdeck", QCoreApplication::applicationVersion()}};
    for (const QString &remark : log.remarks + input.log.report.warnings())
        table.rows << QStringList{"▲ " + Tr::tr("Log"), remark};
    return table;
}

void addSection(Report &report, const QString &heading, const Report::Table &table)
{
    if (!table.rows.isEmpty())
        report.blocks.insert(report.blocks.end(), {Report::Heading{heading}, table});
}

void addChecks(Report &report, const RunRecord &run)
{
    Report::Table table{
        {9, 11, 26, 27, 27},
        {Tr::tr("Elapsed"), Tr::tr("Result"), Tr::tr("Name"), Tr::tr("Expression"), Tr::tr("Values")}};
    for (const CheckResult &check : run.checks)
        table.rows << QStringList{hoursText(check.at), passMark(check.passed), check.name, check.expression,
                                  check.values};
    addSection(report, Tr::tr("Check results"), table);
    if (run.checks.size() == RunRecord::maxChecksInFile)
        report.blocks.emplace_back(Report::Paragraph{Tr::tr(
            "Only the first are listed, and those that failed before all others. The log has them all.")});
}

void addForeignWrites(Report &report, const RunRecord &run)
{
    const SequenceStatus &status = run.status;
    if (!run.isFinished())
        return;
    report.blocks.emplace_back(Report::Heading{Tr::tr("Manual writes")});
    QStringList lines = status.foreignWrites;
    if (status.foreignWriteCount > lines.size())
        lines << Tr::tr("%1 more").arg(status.foreignWriteCount - lines.size());
    report.blocks.emplace_back(Report::Paragraph{
        lines.isEmpty() ? Tr::tr("Nothing was written from elsewhere during the run.") : lines.join('\n')});
}

Report::Table instrumentsOf(const LogSource &source)
{
    Report::Table table{{20, 22, 58}, {Tr::tr("Instrument"), Tr::tr("Model"), Tr::tr("Identity")}};
    for (const DeviceConfig &device : source.devices) {
        QStringList facts;
        for (const Item &item : device.items) {
            const QString text = source.identities[device.name][item.name].toString().simplified();
            if (item.role == Role::Info && item.isText() && !text.isEmpty())
                facts << item.label + ' ' + text;
        }
        table.rows << QStringList{device.label, (device.type->maker + ' ' + device.type->product).trimmed(),
                                  facts.isEmpty() ? Tr::tr("It reports none.") : facts.join(" · ")};
    }
    return table;
}

// An unfinished run has no list of its checks, so those are left among its events.
Report::Table eventsOf(const RunReportInput &input, TimeSpan span)
{
    Report::Table table{{9, 14, 77}, {}};
    for (const Event &event : input.log.events) {
        const bool matters =
            event.kind != EventKind::Write && (event.kind != EventKind::Check || !input.run.isFinished());
        if (matters && event.time >= span.from - 1ms && event.time <= span.to &&
            table.rows.size() < maxReportedEvents)
            table.rows << QStringList{hoursText(std::max(event.time - span.from, Duration())), event.source,
                                      event.text};
    }
    return table;
}

void addCharts(Report &report, const RunReportInput &input, TimeSpan span)
{
    const Dataset &log = input.source.recorded;
    ChartSource source(log.timeline);
    std::vector<Series> series = input.log.series;
    for (Series &each : series)
        each.end = input.log.last;
    source.describe(input.run.sequence, log.simulated);
    source.setExtent(span);
    source.setSeries(std::move(series));
    for (qsizetype first = 0; first < input.chartedChannels.size(); first += channelsOnAChart) {
        ChartState state(source, {});
        TrendPlot plot(state);
        const TrendLegend legend(state);
        state.setView({input.chartedChannels.mid(first, channelsOnAChart)});
        state.show(span);
        if (first == 0)
            report.blocks.emplace_back(Report::Heading{Tr::tr("Charts"), false, true});
        report.blocks.emplace_back(ChartPicture(plot, legend, state).image());
    }
}

} // namespace

tl::expected<RunReportInput, QString> readRunForReport(const QString &folder, int number, Progress &progress)
{
    const auto source = openLog(folder, {}, progress);
    if (!source)
        return tl::unexpected(source.error().text);
    const auto run = std::ranges::find(*source->recorded.runs, number, &RunRecord::number);
    if (run == source->recorded.runs->end())
        return tl::unexpected(Tr::tr("%1 is missing from the log.").arg(runFileName("run", number, ".json")));
    RunReportInput input{folder, *source, *run, reportedChannels(*run, source->recorded)};
    Dataset charted = source->recorded;
    std::erase_if(charted.tables, [&input](const Table &table) {
        return std::ranges::none_of(table.channels, [&input](const Channel &channel) {
            return input.chartedChannels.contains(channel.name);
        });
    });
    return readLog(charted, reportBudgetBytes, progress).map([&input](RecordedLog log) {
        input.log = std::move(log);
        return std::move(input);
    });
}

Report reportOn(const RunReportInput &input)
{
    const RunRecord &run = input.run;
    const Time end = run.isFinished() ? run.status.ended : input.log.last;
    const TimeSpan span{run.status.started, std::max(end, run.status.started) + 1ms};
    Report report{(input.source.recorded.simulated ? Tr::tr("SIMULATED") + " · " : QString()) +
                  Tr::tr("Test report: %1").arg(run.sequence)};
    report.blocks = {Report::Heading{run.isFinished() && run.status.hasStarted
                                         ? passMark(!run.status.hasFailed())
                                         : run.verdict()},
                     factsOf(input, span)};
    addSection(report, Tr::tr("Limits"), limitsTableOf(run));
    addChecks(report, run);
    addForeignWrites(report, run);
    addSection(report, Tr::tr("Instruments"), instrumentsOf(input.source));
    for (const ResultTable &table : run.tables)
        addResults(report, table);
    addSection(report, Tr::tr("Events"), eventsOf(input, span));
    addCharts(report, input, span);
    return report;
}

} // namespace rigdeck
