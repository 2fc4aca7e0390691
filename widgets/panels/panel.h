#pragma once

#include "widgets/charts/trend_chart.h"

namespace rigdeck {

// A reading for an instrument's tile on the overview.
struct Headline
{
    BoundItem bound;
    QString label;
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
};

const PanelKind &panelKindOf(const DeviceModel &device);

// An instrument's page: a heading, its front panel and a trend.
QWidget *createPanel(DeviceModel &device);
// Its small display on the overview.
QWidget *createTile(DeviceModel &device);

// Headlines under the items' own labels.
std::vector<Headline> headlinesOf(DeviceModel &device, const QStringList &names);

} // namespace rigdeck
