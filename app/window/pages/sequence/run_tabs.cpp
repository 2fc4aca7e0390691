#include "app/window/pages/sequence/run_tabs.h"

#include "app/sequences/running/sequence_run.h"
#include "devices/model/tr.h"
#include "widgets/charts/trend_legend.h"
#include "widgets/charts/trend_plot.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/theme.h"
#include "widgets/results/results_view.h"

#include <QHeaderView>
#include <QTabBar>
#include <QTableWidget>

namespace rigdeck {
namespace {

enum RunTab { ResultsTab, LiveTab, PreviewTab, ChecksTab };

constexpr std::size_t maxChecksListed = 500;
constexpr qsizetype maxCharted = 5;

// The legend goes above the plot, because beside it there would be little room for either.
QWidget *createNarrowChart(ChartState &state)
{
    auto *legend = new TrendLegend(state);
    QObject::connect(&state, &ChartState::rearranged, legend, [legend, &state] {
        legend->setFixedHeight(theme::em(1.35) * static_cast<int>(state.curves().size()));
        legend->setFixedWidth(theme::em(26));
    });
    legend->setFixedHeight(0);
    return card(column({legend, {new TrendPlot(state), 1}}, 0));
}

} // namespace

RunTabs::RunTabs(const Rig &rig, ChartSource &live)
    : m_rig(rig), m_live(live, {}), m_results(new ResultsView),
      m_checks(textTable("checks", Tr::tr("Check results"),
                         {Tr::tr("Elapsed"), Tr::tr("Result"), Tr::tr("Name"), Tr::tr("Values")}))
{
    m_previewSource.setExtent({Time(), Time() + 1s});
    m_preview.setFollowing(false);
    m_checks->horizontalHeader()->setStretchLastSection(true);
    for (const auto &[column, width] : {std::pair(0, 5), {1, 6}, {2, 16}})
        m_checks->setColumnWidth(column, theme::em(width));
    tabBar()->setAccessibleName(Tr::tr("Pages"));
    addTab(card(row({m_results})), Tr::tr("Results"));
    addTab(createNarrowChart(m_live), Tr::tr("Live"));
    addTab(createNarrowChart(m_preview), Tr::tr("Preview"));
    addTab(m_checks, Tr::tr("Check results"));
    setCurrentIndex(PreviewTab);
    m_liveTimer.callOnTimeout(this, [this] {
        if (widget(LiveTab)->isVisible()) {
            m_live.tick();
            widget(LiveTab)->update();
        }
    });
    m_liveTimer.start(100ms);
}

// The pages refer to members, which are destroyed before child widgets.
RunTabs::~RunTabs()
{
    m_results->present(nullptr);
    while (count() > 0)
        delete widget(0);
}

void RunTabs::showSequence(const Sequence *sequence)
{
    const Sequence none;
    const Sequence &shown = sequence ? *sequence : none;
    if (!m_run)
        m_results->present(nullptr);
    m_plannedTables = shown.tables;
    showPreview(shown);
    showLiveChannels(shown);
    showRun(m_run);
}

void RunTabs::showPreview(const Sequence &sequence)
{
    const SequencePreview preview = previewOf(sequence, m_rig.config(), [this](ItemAddress address) {
        return m_rig.devices()[address.device]->state(address.item).value;
    });
    m_previewSource.setExtent({Time(), Time() + std::max<Duration>(preview.length, 1s)});
    m_previewSource.setSeries(preview.series);
    QStringList numbers;
    QStringList others;
    for (const Series &series : preview.series)
        (series.channel.item.type == ValueType::Number ? numbers : others) << series.channel.name;
    m_preview.setView(
        {.channels = (numbers.isEmpty() ? others : numbers).mid(0, maxCharted), .elapsed = true});
    m_preview.fit();
}

// The channels that the sequence reads come first, and then the first of each instrument that it writes to.
void RunTabs::showLiveChannels(const Sequence &sequence)
{
    const auto isMeasurement = [](const Item &item) {
        return item.role == Role::Channel && item.type == ValueType::Number;
    };
    QStringList read;
    QStringList others;
    for (const ItemAddress address : sequence.items()) {
        const DeviceConfig &device = m_rig.config().devices[address.device];
        if (const Item &item = device.items[address.item]; isMeasurement(item))
            read << device.name + '.' + item.name;
        else if (const auto first = std::ranges::find_if(device.items, isMeasurement);
                 first != device.items.end())
            others << device.name + '.' + first->name;
    }
    read << others;
    read.removeDuplicates();
    if (read.mid(0, maxCharted) != m_live.view().channels)
        m_live.setView({.channels = read.mid(0, maxCharted), .showsEvents = false});
}

void RunTabs::showRun(const SequenceRun *run)
{
    if (std::exchange(m_run, run) != run) {
        m_listedChecks = 0;
        m_checks->setRowCount(0);
        setCurrentIndex(!run ? PreviewTab : run->record().tables.empty() ? LiveTab : ResultsTab);
    }
    m_results->present(run ? &run->record().tables : &m_plannedTables);
    const std::vector<SequenceStatus::Loop> loops =
        run && !run->isOver() ? run->status().loops : std::vector<SequenceStatus::Loop>();
    const auto valueOf = [](const SequenceStatus::Loop &loop) {
        return loop.value.value_or(static_cast<double>(loop.round));
    };
    m_results->setPresentPoint(
        loops.size() == 2 ? std::optional(QPointF(valueOf(loops[0]), valueOf(loops[1]))) : std::nullopt);
    if (run)
        listChecks(*run);
}

void RunTabs::listChecks(const SequenceRun &run)
{
    const std::vector<CheckResult> &checks = run.record().checks;
    if (std::exchange(m_listedChecks, checks.size()) == checks.size())
        return;
    QList<QStringList> rows;
    for (const CheckResult &check : std::span(checks).last(std::min(checks.size(), maxChecksListed)))
        rows << QStringList{hoursText(check.at), passMark(check.passed), check.name, check.values};
    if (m_checks->rowCount() == 0 && run.record().tables.empty())
        setCurrentIndex(ChecksTab);
    fillTable(*m_checks, rows);
}

} // namespace rigdeck
