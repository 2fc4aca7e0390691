#pragma once

#include "devices/timeseries/statistics.h"
#include "widgets/charts/plot.h"

class QCPAxisRect;

namespace rigdeck {

// How the samples of a stretch of time are spread: one channel against another, or as a histogram. Both take
// every sample, so they are worked out in the background.
class XyHistogramPlot : public Plot
{
    Q_OBJECT

public:
    explicit XyHistogramPlot(ChartState &state);

    struct Result
    {
        QString lane;
        QColor colour;
        std::vector<QPointF> points; // of an XY plot
        Histogram histogram;
    };

    const std::vector<Result> &results() const { return m_results; }
    TimeSpan covered() const override { return m_covered.value_or(state().analysed()); }
    // Undoes the user's dragging and zooming.
    void fit();

signals:
    // What the picture covers, or why there is none.
    void described(const QString &text);

protected:
    void arrange() override;
    void fill(QSize size) override;
    int minLaneHeight() const override;

private:
    bool isXy() const { return state().view().kind == ChartView::Kind::Xy; }
    std::vector<const Curve *> plotted() const;
    void startWork();

    void fitAxes();
    void labelAxes(int laneHeight);
    void paintResults(QPainter &painter) const;

    std::map<QString, QCPAxisRect *> m_areas; // by lane
    std::vector<Result> m_results;
    std::optional<TimeSpan> m_covered;
    bool m_isZoomed = false;
    Job m_job;
};

} // namespace rigdeck
