#pragma once

#include "widgets/charts/chart_state.h"

#include <qcustomplot.h>

// What the plots share. Only their source files include this, since QCustomPlot is slow to compile.
namespace rigdeck {

// Creates an empty plot in the theme's colours.
QCustomPlot *createPlot();
void clearPlot(QCustomPlot &plot);
// Adds an axis rectangle below those that the plot already has.
QCPAxisRect *addPlotArea(QCustomPlot &plot);
// Chooses the tick labels for this curve and the others of its lane: numbers, or the names of states.
void prepareValueAxis(QCPAxis &axis, const Curve &curve);
// Sets the axis title, and adds "fixed" if the range is not automatic. Without that warning, a curve that has
// left the range would look like a gap.
void labelAxis(QCPAxis &axis, const QString &title, bool isFixed, int room);
void applyTheme(QCPAxis &axis);
// Keys are seconds since the timeline's zero.
QSharedPointer<QCPAxisTicker> timeTicker(const Timeline &timeline, bool elapsed);

// A QCustomPlot layer item that calls a function to paint itself. The plot owns it.
class PaintCallbackLayer : public QCPLayerable
{
public:
    PaintCallbackLayer(QCustomPlot &plot, const QString &layer, std::function<void(QPainter &)> paint)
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
