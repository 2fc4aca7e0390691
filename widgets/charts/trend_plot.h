#pragma once

#include "widgets/charts/plot.h"

class QCPAxis;

namespace rigdeck {

// Traces over time: in lanes, one a unit, or overlaid with an axis each. It holds only the points on screen
// and asks the histories for them at each draw.
class TrendPlot : public Plot
{
    Q_OBJECT

public:
    explicit TrendPlot(ChartState &state);

    TimeSpan covered() const override { return state().shown(); }
    // The values now plotted for a trace.
    std::vector<double> plottedValues(std::size_t curve) const;
    QStringList timeLabels() const;
    // The area of all lanes together; empty without traces.
    QRect area() const;
    Time timeAt(double x) const;
    double xOf(Time time) const;

    // One value axis.
    struct Scale
    {
        QString lane;
        QRect area;
        QRect labels;
        Range range;

        double valueAt(double y) const
        {
            return range.max - (range.max - range.min) * (y - area.top()) / area.height();
        }
    };
    std::vector<Scale> scales() const;

    // These are drawn over the traces, which stay as they are.
    void setPointer(std::optional<QPoint> position);
    void setBox(std::optional<QRect> box);
    // What the hover readout says, a line for the time and one for each trace and event.
    QStringList readout() const;

protected:
    void arrange() override;
    void fill(QSize size) override;
    int minLaneHeight() const override;

private:
    struct Lane
    {
        QString key;
        QCPAxis *timeAxis;
        QCPAxis *valueAxis;
        QString title{};
    };

    struct Line
    {
        std::size_t lane;
        QColor colour;
        Joining joining;
        std::vector<Sample> points;
    };

    std::size_t laneFor(const Curve &curve);
    void fitValueAxis(std::size_t lane, int height);
    void paintLines(QPainter &painter) const;
    void paintOverlay(QPainter &painter) const;
    void refreshOverlay();

    std::vector<Lane> m_lanes;
    std::vector<Line> m_lines;
    TimeSpan m_drawn;
    std::optional<QPoint> m_pointer;
    std::optional<QRect> m_box;
};

} // namespace rigdeck
