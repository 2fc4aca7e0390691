#pragma once

#include "widgets/charts/plot.h"

class QCPAxis;

namespace rigdeck {

// Plots curves over time, in one lane for each unit or overlaid with an axis each. It holds only the points
// on screen, and asks the histories for them at each draw. TrendChart creates one, as do the sequence preview
// and the sequence report.
class TrendPlot : public Plot
{
    Q_OBJECT

public:
    explicit TrendPlot(ChartState &state);

    TimeSpan covered() const override { return state().shown(); }
    // Returns the values now plotted for a curve.
    std::vector<double> plottedValues(std::size_t curve) const;
    QStringList timeLabels() const;
    // Returns the area of all lanes together, which is empty if there are no curves.
    QRect area() const;
    Time timeAt(double x) const;
    double xOf(Time time) const;

    // The geometry of one value axis: its plot area and label area in pixels, and its range.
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

    // The hover readout and the zoom box are drawn on an overlay, so the curves are not repainted.
    void setPointer(std::optional<QPoint> position);
    void setBox(std::optional<QRect> box);
    // Returns the hover readout's text: a line for the time, and one for each curve and event.
    QStringList readout() const;

protected:
    void arrange() override;
    void fill(QSize size) override;
    int minLaneHeight() const override;

private:
    // The axes that curves with the same Curve::lane() share. The QCustomPlot owns them.
    struct Lane
    {
        QString key;
        QCPAxis *timeAxis;
        QCPAxis *valueAxis;
        QString title{};
    };

    // The visible points of one curve. `lane` is an index into m_lanes.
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
