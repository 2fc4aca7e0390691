#pragma once

#include "app/window/context/window_actions.h"
#include "widgets/charts/trend_chart.h"

namespace rigdeck {

// The Overview page shows a tile for each instrument above one trend chart. A large rig gets compact tiles.
// RigPages owns it.
class OverviewPage : public QWidget
{
    Q_OBJECT

public:
    OverviewPage(WindowActions &actions, const std::optional<TrendChart::View> &view);

    // Returns nothing while the trend has its default view, so that instruments added later still appear in
    // it.
    std::optional<TrendChart::View> view() const;

signals:
    void instrumentChosen(const QString &name);

private:
    QLayout *arrangeTiles(const Rig &rig);

    TrendChart *m_trend = nullptr;
    ChartState m_standard; // the default view, which follows edits of the rig as the trend does
};

} // namespace rigdeck
