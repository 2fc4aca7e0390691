#include "widgets/panels/panel.h"

#include "widgets/controls/follow.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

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

} // namespace

QWidget *createPanel(DeviceModel &device)
{
    const PanelKind &kind = panelKindOf(device);
    std::vector<BoundItem> shown;
    for (const QString &name : kind.trend)
        shown.emplace_back(device, name);
    auto *trend = new TrendChart({&device}, shown);

    auto *panel = new QWidget;
    panel->setObjectName(device.config().name);
    panel->setLayout(column(
        {row({new TextLabel(device.config().label, "", 1.25, QFont::Bold), {createSubtitle(device), 1}}),
         kind.arrange(device, *trend),
         {trend, 1}}));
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
