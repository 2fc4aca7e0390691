#include "app/reports/sequence_report.h"

#include "devices/model/tr.h"
#include "widgets/charts/chart_picture.h"

#include "widgets/charts/trend_legend.h"
#include "widgets/charts/trend_plot.h"
#include "widgets/controls/follow.h"
#include <QCoreApplication>

namespace rigdeck {
namespace {

constexpr qsizetype channelsOnAChart = 4;
constexpr qsizetype maxReportedChannels = 24;
constexpr qsizetype maxReportedRows = 1000;

void addChecks(Report &report, const SequenceRun &run)
{
    Report::Table table{
        {9, 11, 22, 29, 29},
        {Tr::tr("Elapsed"), Tr::tr("Result"), Tr::tr("Name"), Tr::tr("Expression"), Tr::tr("Values")}};
    const bool fitsWhole = std::ssize(run.checks()) <= maxReportedRows;
    for (const CheckResult &check : run.checks()) {
        if ((fitsWhole || !check.passed) && table.rows.size() < maxReportedRows)
            table.rows << QStringList{hoursText(check.at),
                                      check.passed ? "✓ " + Tr::tr("Passed") : "■ " + Tr::tr("FAILED"),
                                      check.name, check.expression, check.values};
    }
    if (!run.checks().empty())
        report.blocks.emplace_back(Report::Heading{Tr::tr("Check results")});
    if (!fitsWhole)
        report.blocks.emplace_back(
            Report::Paragraph{Tr::tr("Only the first that failed are listed. The log has them all.")});
    report.blocks.emplace_back(table);
}

void addEvents(Report &report, const ChartSource &source, TimeSpan span)
{
    Report::Table table{{9, 14, 77}, {}};
    for (const Event &event : source.events()) {
        const bool matters = event.kind != EventKind::Check &&
                             (event.kind != EventKind::Write || event.severity != Severity::Normal);
        if (matters && event.time >= span.from && event.time <= span.to &&
            table.rows.size() < maxReportedRows)
            table.rows << QStringList{hoursText(event.time - span.from), event.source, event.text};
    }
    report.blocks.insert(report.blocks.end(), {Report::Heading{Tr::tr("Events")}, table});
}

// What the sequence wrote and looked at, and the first measurements of each instrument that it used.
QStringList reportedChannels(const SequenceRun &run, const ChartSource &source)
{
    constexpr int measurementsEach = 2;
    QStringList names;
    std::map<QString, int> taken;
    for (const Series &series : source.series()) {
        const QString device = series.channel.name.section('.', 0, 0);
        const bool isUsed = std::ranges::any_of(
            run.itemNames(), [&device](const QString &name) { return name.startsWith(device + '.'); });
        const Item &item = series.channel.item;
        if (item.type == ValueType::Number &&
            (run.itemNames().contains(series.channel.name) ||
             (isUsed && item.isMeasured() && taken[device]++ < measurementsEach)))
            names << series.channel.name;
    }
    return names.mid(0, maxReportedChannels);
}

void addCharts(Report &report, ChartSource &source, const QStringList &channels, TimeSpan span)
{
    for (qsizetype first = 0; first < channels.size(); first += channelsOnAChart) {
        ChartState state(source, {});
        TrendPlot plot(state);
        const TrendLegend legend(state);
        state.setView({channels.mid(first, channelsOnAChart)});
        state.show(span);
        if (first == 0)
            report.blocks.emplace_back(Report::Heading{Tr::tr("Charts"), false, true});
        report.blocks.emplace_back(ChartPicture(plot, legend, state).image());
    }
}

} // namespace

Report reportOn(const SequenceRun &run, ChartSource &source, const RigConfig &rig)
{
    const SequenceStatus &status = run.status();
    const TimeSpan span{status.started, status.ended + 1ms};
    Report report{(rig.simulated ? Tr::tr("SIMULATED") + " · " : QString()) +
                  Tr::tr("Test report: %1").arg(run.name())};
    report.blocks = {Report::Heading{status.verdict()},
                     Report::Table{{20, 80},
                                   {},
                                   {{Tr::tr("Result"), status.summary()},
                                    {Tr::tr("Rig"), rig.name},
                                    {Tr::tr("Started"), source.timeline().text(status.started)},
                                    {Tr::tr("Length"), hoursText(span.length())},
                                    {Tr::tr("Log"), run.folder()},
                                    {"Rigdeck", QCoreApplication::applicationVersion()}}}};
    addChecks(report, run);
    addEvents(report, source, span);
    addCharts(report, source, reportedChannels(run, source), span);
    return report;
}

} // namespace rigdeck
