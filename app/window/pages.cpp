#include "app/window/pages.h"

#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/panel.h"

#include <QPushButton>

namespace rigdeck {
namespace {

constexpr int readoutsPerRow = 6;
constexpr std::size_t mostOverviewTraces = 4;

QWidget *createOverview(const Rig &rig)
{
    auto *page = new QWidget;
    page->setObjectName("overview");
    if (rig.devices().empty()) {
        page->setLayout(column(
            {new TextLabel(Tr::tr("This rig has no instruments. List them under “devices” in its file.")),
             Stretch()}));
        return page;
    }

    QBoxLayout *rows = column({});
    QBoxLayout *current = nullptr;
    int room = 0;
    std::vector<DeviceModel *> devices;
    std::vector<BoundItem> shown;
    for (const std::unique_ptr<DeviceModel> &device : rig.devices()) {
        const PanelKind &kind = panelKindOf(*device);
        const int readouts = static_cast<int>(kind.headlines(*device).size());
        if (!current || readouts > room) {
            current = row({});
            rows->addLayout(current);
            room = readoutsPerRow;
        }
        room -= readouts;
        current->addWidget(createTile(*device), readouts);
        devices.push_back(device.get());
        if (shown.size() < mostOverviewTraces)
            shown.emplace_back(*device, kind.overviewTrend);
    }
    rows->addWidget(new TrendChart(devices, shown), 1);
    page->setLayout(rows);
    return page;
}

} // namespace

std::vector<QWidget *> createRigPages(const Rig &rig)
{
    std::vector<QWidget *> pages = {scrolling(createOverview(rig))};
    for (const std::unique_ptr<DeviceModel> &device : rig.devices())
        pages.push_back(createPanel(*device));
    return pages;
}

QWidget *createStartPage(const std::function<void()> &tryDemo, const std::function<void()> &openRig)
{
    auto *demo = new QPushButton(Tr::tr("Try the demo"));
    auto *open = new QPushButton(Tr::tr("Open a rig…"));
    theme::setLook(*demo, "active");
    QObject::connect(demo, &QPushButton::clicked, demo, tryDemo);
    QObject::connect(open, &QPushButton::clicked, open, openRig);

    auto *page = new QWidget;
    page->setLayout(column(
        {Stretch(),
         row({Stretch(), new TextLabel(Tr::tr("No rig is open"), "", 1.6, QFont::Bold), Stretch()}),
         row({Stretch(),
              new TextLabel(Tr::tr("The demo runs five simulated instruments. A rig file lists your own."),
                            "quiet"),
              Stretch()}),
         row({Stretch(), demo, open, Stretch()}), Stretch()}));
    return page;
}

} // namespace rigdeck
