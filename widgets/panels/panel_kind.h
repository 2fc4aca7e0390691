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

// Describes a tab after the front panel. `cards` creates its contents from top to bottom, and a SetUp tab is
// hidden unless the Panel is created with `showsSetUp`.
struct Tab
{
    enum class Use { Operation, SetUp };

    QString title;
    std::vector<Cell> (*cards)(DeviceModel &device);
    Use use = Use::SetUp;
};

// Describes the panel and the overview tile of one instrument model. panelKindOf() looks it up.
struct PanelKind
{
    // Creates the front panel, which lies between the heading and the trend.
    QLayout *(*arrange)(DeviceModel &device, TrendChart &trend);
    // Returns the tile's readings. It is called at each update, and must always return the same number.
    std::vector<Headline> (*headlines)(DeviceModel &device);
    // The items that the panel's trend and the overview's start with.
    QStringList trend;
    QString overviewTrend;
    std::vector<Tab> tabs;
};

// A tool on the Tools page that helps to set up one instrument model. It needs no open rig.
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
