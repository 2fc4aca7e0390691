#pragma once

#include "app/window/context/workspace.h"
#include "widgets/charts/trend_chart.h"

#include <QJsonArray>
#include <QPushButton>

namespace rigdeck {

// Shows a chart at full size, beside the tree of its channels. It is the open rig's Charts page, and
// LogWindow and TraceWindow each create one too.
class ChartPage : public QWidget
{
    Q_OBJECT

public:
    // `ownLayouts` are a log's, and are offered beside those of the open rig.
    ChartPage(Workspace &workspace, ChartSource &source, const QStringList &shown,
              const QJsonArray &ownLayouts = {});
    ~ChartPage() override;

    TrendChart &chart() const { return *m_chart; }
    void hideComputedButton() { m_computed->hide(); }

signals:
    void computedWanted();

private:
    TrendChart *m_chart;
    QWidget *m_side;
    QPushButton *m_computed;
};

// Creates the chart page of the open rig.
ChartPage *createLiveChartPage(Workspace &workspace, const std::optional<ChartView> &view);
// Exports what the rig's charts hold in memory.
void exportLiveHistory(QWidget &parent, const ChartSource &source, const QStringList &channels,
                       TimeSpan span);

} // namespace rigdeck
