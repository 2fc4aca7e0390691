#pragma once

#include "devices/model/device_model.h"

#include <QDateTime>
#include <QWidget>

class QCustomPlot;
class QCPAxis;
class QCPGraph;

namespace rigdeck {

struct Trace
{
    BoundItem bound;
    QString label;
    QColor colour;
};

// Traces in lanes, one a unit, on a shared clock-time axis. It holds only the points on screen and asks
// the histories for them at each draw.
class TrendPlot : public QWidget
{
    Q_OBJECT

public:
    TrendPlot();

    void setTraces(const std::vector<Trace> &traces);
    // Says what the wall clock showed at `time`.
    void setOrigin(Time time, const QDateTime &wallTime);
    void draw(Time from, Time to);
    // The values now plotted for a trace.
    std::vector<double> plottedValues(std::size_t trace) const;

signals:
    // The user has dragged or zoomed the time axis.
    void moved(rigdeck::Time from, rigdeck::Time to);

protected:
    void changeEvent(QEvent *event) override;

private:
    struct Lane
    {
        QString unit;
        QCPAxis *timeAxis;
        QCPAxis *valueAxis;
    };

    struct Line
    {
        BoundItem bound;
        QCPGraph *graph;
    };

    Lane laneFor(const QString &unit);
    void fitValueAxis(const Lane &lane);
    double keyOf(Time time) const;
    Time timeOf(double key) const;

    QCustomPlot *m_plot;
    std::vector<Lane> m_lanes;
    std::vector<Line> m_lines;
    Time m_origin;
    double m_originKey = 0;
    bool m_drawing = false;
};

} // namespace rigdeck
