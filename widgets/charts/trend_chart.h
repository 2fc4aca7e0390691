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

// The complete chart for live and recorded data, with its heading, plot, legend and cursor table. Each Panel,
// the overview page and the chart page create one; its ChartSource must outlive it.
class TrendChart : public QFrame
{
    Q_OBJECT

public:
    using View = ChartView;
    // Says whether the heading has a "Channels" pop-up, or the page provides its own channel tree.
    enum class Channels { InPopUp, Elsewhere };

    // Channels whose owner is `home` are labelled without the owner's name.
    TrendChart(ChartSource &source, const QStringList &shown, const QString &home = {},
               Channels channels = Channels::InPopUp);
    ~TrendChart() override;

    ChartState &state() { return m_state; }
    const View &view() const { return m_state.view(); }
    void setView(const View &view) { m_state.setView(view); }
    const std::vector<Curve> &curves() const { return m_state.curves(); }
    TrendPlot &plot() const { return *m_trend; }

    // Adds a button to the heading, before the chart's own buttons.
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
    XyHistogramPlot *m_xyHistogram;
    TrendLegend *m_legend;
    QLabel *m_caption;
    QString m_hint; // the mouse and key help, shown only with Channels::Elsewhere
    QBoxLayout *m_heading = nullptr;
    QTimer m_timer;
};

} // namespace rigdeck
