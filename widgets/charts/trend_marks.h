#pragma once

#include "widgets/charts/trend_plot.h"

// These functions paint what a trend shows besides its curves: events, thresholds, cursors and hover readout.
namespace rigdeck {

// One line of the box that appears beside the pointer when it hovers over a trend.
struct ReadoutLine
{
    QColor colour; // invalid for a line that is not a curve's
    QString label;
    QString value;
};

// Returns the time under the pointer, each curve's latest sample by then, and the events near that time.
std::vector<ReadoutLine> readoutAt(const TrendPlot &plot, const ChartState &state, int x);

void paintReadout(QPainter &painter, const TrendPlot &plot, QPoint pointer,
                  const std::vector<ReadoutLine> &lines);
void paintEventMarks(QPainter &painter, const TrendPlot &plot, const ChartState &state);
// Paints the curve's alarm thresholds. `scale` is the curve's value axis.
void paintLevels(QPainter &painter, const TrendPlot::Scale &scale, const Curve &curve,
                 const ChartSource &source);
void paintCursors(QPainter &painter, const TrendPlot &plot, const ChartState &state);

} // namespace rigdeck
