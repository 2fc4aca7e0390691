#include "widgets/panels/panel.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QStackedWidget>
#include <QTabBar>

namespace rigdeck {
namespace {

QString identityText(const DeviceModel &device)
{
    const DeviceConfig &config = device.config();
    QStringList parts = {(config.type->maker + ' ' + productName(device)).trimmed(),
                         config.instrument->addressText()};
    for (const char *name : {"serial", "firmware"}) {
        if (const std::optional<ItemId> item = config.items.find(name);
            item && !device.state(*item).text.isEmpty())
            parts << config.items[*item].label + ' ' + device.state(*item).text;
    }
    parts.removeAll(QString());
    return parts.join(" · ");
}

// Says what the instrument is, or what is wrong with it, for as long as that lasts.
QWidget *createSubtitle(const DeviceModel &device)
{
    auto *label = new TextLabel;
    label->setStretchy();
    follow(*label, device, [label, &device] {
        const DeviceStatus &status = device.status();
        const QString trouble = status.problem + status.condition.fault;
        theme::setLook(*label, trouble.isEmpty() ? "quiet" : "problem");
        label->setText(trouble.isEmpty() ? identityText(device)
                                         : theme::mark(statusSeverity(status)) + ' ' + trouble);
    });
    return label;
}

QWidget *pageOf(QLayout *contents)
{
    auto *page = new QWidget;
    page->setLayout(contents);
    return scrolling(page);
}

// A tab is built when it is first shown, so that a rig of forty instruments opens as fast as one of five.
QTabBar *createTabs(DeviceModel &device, const std::vector<Tab> &tabs, QStackedWidget &pages)
{
    auto *bar = new QTabBar;
    bar->setAccessibleName(Tr::tr("Pages"));
    bar->setDrawBase(false);
    bar->setUsesScrollButtons(false);
    bar->addTab(Tr::tr("Front panel"));
    for (const Tab &tab : tabs)
        bar->addTab(tab.title);
    QObject::connect(
        bar, &QTabBar::currentChanged, &pages,
        [&device, &tabs, &pages, built = std::map<int, QWidget *>{{0, pages.widget(0)}}](int index) mutable {
            if (!built.contains(index)) {
                QBoxLayout *cards = column(tabs[index - 1].cards(device));
                cards->addStretch(0);
                built[index] = pageOf(cards);
                pages.addWidget(built[index]);
            }
            pages.setCurrentWidget(built[index]);
        });
    return bar;
}

} // namespace

QWidget *createPanel(DeviceModel &device)
{
    const PanelKind &kind = panelKindOf(device);
    std::vector<BoundItem> shown;
    for (const QString &name : kind.trend)
        shown.emplace_back(device, name);
    auto *trend = new TrendChart({&device}, shown);

    auto *pages = new QStackedWidget;
    pages->addWidget(pageOf(column({kind.arrange(device, *trend), {trend, 1}})));

    auto *panel = new QWidget;
    panel->setObjectName(device.config().name);
    panel->setLayout(column({row({new TextLabel(device.config().label, "", 1.25, QFont::Bold),
                                  {createSubtitle(device), 1},
                                  createTabs(device, kind.tabs, *pages)}),
                             {pages, 1}},
                            theme::em(0.4)));
    return panel;
}

QWidget *createTile(DeviceModel &device)
{
    const PanelKind &kind = panelKindOf(device);
    std::vector<Readout *> readouts;
    std::vector<Cell> cells;
    for (const Headline &headline : kind.headlines(device)) {
        readouts.push_back(new Readout(headline.bound, Readout::Size::Small, headline.label));
        cells.emplace_back(readouts.back(), 1);
    }
    auto *title = new TextLabel(device.config().label, "on-display", 1, QFont::DemiBold);
    QFrame *tile = display(column({row({title, Stretch(), new Lamp(device)}), row(cells)}, theme::em(0.5)));
    tile->setAccessibleName(device.config().label);
    follow(*tile, device, [readouts, &kind, &device] {
        const std::vector<Headline> headlines = kind.headlines(device);
        for (std::size_t i = 0; i < readouts.size(); ++i)
            readouts[i]->rebind(headlines[i].bound, headlines[i].label);
    });
    return tile;
}

std::vector<Headline> headlinesOf(DeviceModel &device, const QStringList &names)
{
    std::vector<Headline> headlines;
    for (const QString &name : names) {
        const BoundItem bound(device, name);
        headlines.push_back({bound, bound.item().label});
    }
    return headlines;
}

} // namespace rigdeck
