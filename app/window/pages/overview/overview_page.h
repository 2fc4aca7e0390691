#pragma once

#include "app/window/context/window_actions.h"
#include "widgets/charts/trend_chart.h"

namespace rigdeck {

// The whole rig: a tile for each instrument over one trend. A large rig gets compact tiles.
class OverviewPage : public QWidget
{
    Q_OBJECT

public:
    OverviewPage(WindowActions &actions, const std::optional<TrendChart::View> &view);

    // Nothing while the trend shows what it would anyway, so that it goes on following a growing rig.
    std::optional<TrendChart::View> view() const;

signals:
    void instrumentChosen(const QString &name);

private:
    QLayout *arrangeTiles(const Rig &rig);

    TrendChart *m_trend = nullptr;
    ChartState m_standard; // a state, so that it follows edits of the rig as the trend does
};

} // namespace rigdeck
