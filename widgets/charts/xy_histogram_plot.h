#pragma once

#include "devices/timeseries/statistics.h"
#include "widgets/charts/plot.h"

class QCPAxisRect;

namespace rigdeck {

// TrendChart's plot of channels against another channel (XY), or of their histograms. Both kinds use every
// sample of the time span, so a Job computes them in the thread pool.
class XyHistogramPlot : public Plot
{
    Q_OBJECT

public:
    explicit XyHistogramPlot(ChartState &state);

    // The computed points or histogram of one curve.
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
    // Carries the caption, which says what time the picture covers or why there is no picture.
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
