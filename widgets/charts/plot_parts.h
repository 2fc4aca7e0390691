#pragma once

#include "widgets/charts/chart_state.h"

#include <qcustomplot.h>

// What the plots share. Only their source files include this, since QCustomPlot is slow to compile.
namespace rigdeck {

// Empty, and in the theme's colours.
QCustomPlot *createPlot();
void clearPlot(QCustomPlot &plot);
// Under those that it has already.
QCPAxisRect *addPlotArea(QCustomPlot &plot);
// For this trace and others of its lane: numbers, or a state's words.
void prepareValueAxis(QCPAxis &axis, const Curve &curve);
// Says so if its range is not automatic, or a trace that has left it would look like a gap.
void labelAxis(QCPAxis &axis, const QString &title, bool isFixed, int room);
void applyTheme(QCPAxis &axis);
// Keys are seconds since the timeline's zero.
QSharedPointer<QCPAxisTicker> timeTicker(const Timeline &timeline, bool elapsed);

// Something that draws itself by a function, on one of the plot's layers. The plot owns it.
class Painted : public QCPLayerable
{
public:
    Painted(QCustomPlot &plot, const QString &layer, std::function<void(QPainter &)> paint)
        : QCPLayerable(&plot, layer), m_paint(std::move(paint))
    {
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter * /*painter*/) const override {}
    void draw(QCPPainter *painter) override { m_paint(*painter); }

private:
    std::function<void(QPainter &)> m_paint;
};

} // namespace rigdeck
