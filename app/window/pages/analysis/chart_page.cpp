#include "app/window/pages/analysis/chart_page.h"

#include "app/config/computed_entries.h"
#include "app/window/context/preferences.h"
#include "app/window/pages/analysis/computed_dialog.h"
#include "app/window/pages/analysis/export_dialog.h"
#include "app/window/pages/analysis/layouts_button.h"
#include "devices/model/tr.h"
#include "widgets/charts/channel_tree.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/panel_kind.h"

#include "app/window/context/page_context.h"
#include "widgets/controls/layout.h"
#include <QPointer>
#include <QSplitter>

namespace rigdeck {
namespace {

// Returns a dataset that lists every channel and has no samples.
Dataset outlineOf(const ChartSource &source)
{
    Dataset outline;
    outline.name = source.title();
    outline.simulated = source.isSimulated();
    outline.timeline = source.timeline();
    Table &table = outline.tables.emplace_back();
    for (const Series &series : source.series())
        table.channels.push_back(series.channel);
    return outline;
}

Dataset snapshotOf(const ChartSource &source, const QStringList &channels)
{
    Dataset held = outlineOf(source);
    held.tables.clear();
    std::optional<Time> wholeFrom;
    for (const Series &series : source.series()) {
        if (!channels.contains(series.channel.name))
            continue;
        held.tables.push_back(tableOf(series));
        if (const Samples &samples = series.history->samples(); samples.dropped() > 0)
            wholeFrom = std::max(wholeFrom.value_or(Time::min()), samples.front().time);
    }
    if (wholeFrom)
        held.remarks << Tr::tr("Samples from before %1 may no longer be in memory. A log has them all.")
                            .arg(held.timeline.text(*wholeFrom));
    held.readEvents = [events = source.events()](ReadReport &, const Dataset::EventSink &sink) {
        std::ranges::find_if_not(events, sink);
    };
    return held;
}

void editRigsComputed(ChartPage &page, Workspace &workspace)
{
    const Rig &rig = *workspace.rig();
    std::vector<Channel> inputs;
    for (const NamedItem &item : rig.config().numericItems())
        inputs.push_back(Channel::of(rig.config().devices[item.address.device], item.address.item));
    showComputedDialog(
        page, inputs, rig.config().computed,
        Tr::tr("They are kept in the rig, and chart from now on. A log gets them whole when it is opened."),
        [&page, &workspace](const std::vector<Computed> &channels, const QStringList &added) {
            const QString refusal = workspace.edit(withComputed(workspace.rig()->config().json, channels));
            page.chart().state().change([&](ChartView &view) { view.channels += added; });
            if (refusal.isEmpty() && !added.isEmpty())
                page.chart().state().setFollowing(true); // new channels have no history to show
            return refusal;
        });
}

} // namespace

ChartPage::ChartPage(Workspace &workspace, ChartSource &source, const QStringList &shown,
                     const QJsonArray &ownLayouts)
    : m_chart(new TrendChart(source, shown, {}, TrendChart::Channels::Elsewhere)), m_side(new QWidget),
      m_computed(pushButton(Tr::tr("Computed channels…"), [this] { emit computedWanted(); }))
{

    m_side->setLayout(column({createLayoutsButton(m_chart->state(), workspace, ownLayouts),
                              {createChannelTree(m_chart->state()), 1},
                              m_computed},
                             theme::em(0.3)));
    // The tree can be pushed aside, for a wider chart.
    auto *halves = new QSplitter;
    halves->setHandleWidth(theme::gap());
    halves->addWidget(m_side);
    halves->addWidget(m_chart);
    halves->setCollapsible(1, false);
    halves->setStretchFactor(1, 1);
    halves->setSizes({theme::em(18), theme::em(60)});
    setLayout(row({halves}));
}

ChartPage::~ChartPage()
{
    delete m_side; // it refers to the chart
}

ChartPage *createLiveChartPage(Workspace &workspace, const std::optional<ChartView> &view)
{
    auto *page =
        new ChartPage(workspace, *workspace.charts(), firstChannelsOf(workspace.rig()->config().devices));
    if (view)
        page->chart().setView(*view);
    if (preferences::isLocked())
        page->hideComputedButton();
    QObject::connect(page, &ChartPage::computedWanted, page,
                     [page, &workspace] { editRigsComputed(*page, workspace); });
    return page;
}

void exportLiveHistory(QWidget &parent, const ChartSource &source, const QStringList &channels, TimeSpan span)
{
    showExportDialog(
        parent, outlineOf(source), channels, span,
        [source = QPointer(&source)](const QStringList &chosen) -> tl::expected<Dataset, QString> {
            if (!source)
                return tl::unexpected(Tr::tr("The rig has been closed."));
            return snapshotOf(*source, chosen);
        });
}

QWidget *createChartsPage(const PageContext &context)
{
    ChartPage *page = createLiveChartPage(context.actions.workspace(), context.layout.chart);
    context.keepLayout(*page,
                       [page](preferences::RigLayout &layout) { layout.chart = page->chart().view(); });
    return scrolling(page);
}

} // namespace rigdeck
