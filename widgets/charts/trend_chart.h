#pragma once

#include "widgets/charts/chart_state.h"
#include "widgets/charts/trend_plot.h"
#include "widgets/charts/xy_histogram_plot.h"

#include <QFrame>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace rigdeck {

class ChartPicture;
class TrendLegend;

// The one chart, for live and recorded data: its heading, plot, legend and cursor table.
class TrendChart : public QFrame
{
    Q_OBJECT

public:
    using View = ChartView;
    enum class Channels { InPopUp, Elsewhere };

    // The channels of `home` go without their owner's name.
    TrendChart(ChartSource &source, const QStringList &shown, const QString &home = {},
               Channels channels = Channels::InPopUp);
    ~TrendChart() override;

    ChartState &state() { return m_state; }
    const View &view() const { return m_state.view(); }
    void setView(const View &view) { m_state.setView(view); }
    const std::vector<Curve> &curves() const { return m_state.curves(); }
    TrendPlot &plot() const { return *m_trend; }

    // In its heading, before its own.
    void addButton(QWidget *button);

protected:
    void changeEvent(QEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    QPushButton *createExportButton();
    void showKind();
    ChartPicture picture() const;
    void savePicture(const QString &suffix);

    ChartState m_state;
    TrendPlot *m_trend;
    XyHistogramPlot *m_spread;
    TrendLegend *m_legend;
    QLabel *m_caption;
    QString m_hint; // under a trend that has the room
    QBoxLayout *m_heading = nullptr;
    QTimer m_timer;
};

} // namespace rigdeck
