#include "app/window/pages/overview/overview_page.h"

#include "app/window/context/preferences.h"
#include "devices/model/tr.h"
#include "widgets/controls/text_label.h"
#include "widgets/panels/tile.h"

#include "app/window/context/page_context.h"
#include "widgets/controls/layout.h"
#include <QGridLayout>

namespace rigdeck {
namespace {

constexpr int readoutsPerRow = 6;
constexpr std::size_t maxFullTiles = 8;
constexpr int compactColumns = 5;

QLayout *invitation(WindowActions &actions)
{
    std::vector<Cell> lines = {
        new TextLabel(Tr::tr("This rig has no instruments yet"), "", 1.4, QFont::Bold)};
    if (!preferences::isLocked()) {
        QPushButton *add = pushButton(Tr::tr("Add instrument…"), [&actions] { actions.editInstrument({}); });
        theme::setLook(*add, "active");
        lines.emplace_back(new TextLabel(
            Tr::tr("You will need each instrument's address, and its adapter or IP address."), "quiet"));
        lines.emplace_back(add);
    }
    return centred(lines);
}

} // namespace

OverviewPage::OverviewPage(WindowActions &actions, const std::optional<TrendChart::View> &view)
    : m_standard(*actions.workspace().charts(), {})
{
    setObjectName("overview");
    const Rig &rig = *actions.workspace().rig();
    if (rig.devices().empty()) {
        setLayout(invitation(actions));
        return;
    }
    m_trend = new TrendChart(*actions.workspace().charts(), firstChannelsOf(rig.config().devices));
    m_standard.setView(m_trend->view());
    if (view)
        m_trend->setView(*view);
    setLayout(column({arrangeTiles(rig), {m_trend, 1}}));
}

std::optional<TrendChart::View> OverviewPage::view() const
{
    return m_trend && m_trend->view() != m_standard.view() ? std::optional(m_trend->view()) : std::nullopt;
}

QLayout *OverviewPage::arrangeTiles(const Rig &rig)
{
    const bool compact = rig.devices().size() > maxFullTiles;
    auto *grid = new QGridLayout;
    grid->setSpacing(theme::em(compact ? 0.25 : 0.55));
    const int columns = compact ? compactColumns : readoutsPerRow;
    int place = 0;
    for (const std::unique_ptr<DeviceModel> &device : rig.devices()) {
        auto *tile = new Tile(*device, compact ? Tile::Size::Compact : Tile::Size::Full);
        connect(tile, &Tile::clicked, this,
                [this, name = device->config().name] { emit instrumentChosen(name); });
        if (place % columns + tile->readoutCount() > columns)
            place += columns - place % columns;
        grid->addWidget(tile, place / columns, place % columns, 1, tile->readoutCount());
        place += tile->readoutCount();
    }
    for (int each = 0; each < std::min(place, columns); ++each)
        grid->setColumnStretch(each, 1);
    return grid;
}

QWidget *createOverviewPage(const PageContext &context)
{
    auto *page = new OverviewPage(context.actions, context.layout.overviewTrend);
    QObject::connect(page, &OverviewPage::instrumentChosen, page, context.showPage);
    context.keepLayout(*page,
                       [page](preferences::RigLayout &layout) { layout.overviewTrend = page->view(); });
    return scrolling(page);
}

} // namespace rigdeck
