#pragma once

#include "widgets/charts/trend_chart.h"
#include "widgets/controls/layout.h"

namespace rigdeck {

// A reading for an instrument's tile on the overview.
struct Headline
{
    BoundItem bound;
    QString label;
};

// A further page of a panel: cards from top to bottom.
struct Tab
{
    enum class Use { Operation, SetUp };

    QString title;
    std::vector<Cell> (*cards)(DeviceModel &device);
    Use use = Use::SetUp;
};

// An entry of the panel catalogue.
struct PanelKind
{
    // The front panel, between the heading and the trend.
    QLayout *(*arrange)(DeviceModel &device, TrendChart &trend);
    // Asked at each update, and always equally many.
    std::vector<Headline> (*headlines)(DeviceModel &device);
    // The items that the panel's trend and the overview's start with.
    QStringList trend;
    QString overviewTrend;
    std::vector<Tab> tabs;
};

// A help for setting one model up, which needs no rig.
struct ModelAid
{
    QString title;
    QWidget *(*create)();
};

std::vector<ModelAid> modelAids();
PanelKind panelKindOf(const DeviceConfig &device);
// What a chart of a whole rig starts with: one channel of each of its first instruments.
QStringList firstChannelsOf(const std::vector<DeviceConfig> &devices);
// Headlines under the items' own labels.
std::vector<Headline> headlinesOf(DeviceModel &device, const QStringList &names);

} // namespace rigdeck
