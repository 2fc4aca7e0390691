#pragma once

#include "widgets/charts/trend_plot.h"

// What a trend shows besides its traces: events, cursors and the hover readout.
namespace rigdeck {

struct ReadoutLine
{
    QColor colour; // invalid for a line that is not a trace's
    QString label;
    QString value;
};

// The time under the pointer, each trace's latest sample by then, and the events near it.
std::vector<ReadoutLine> readoutAt(const TrendPlot &plot, const ChartState &state, int x);

void paintReadout(QPainter &painter, const TrendPlot &plot, QPoint pointer,
                  const std::vector<ReadoutLine> &lines);
void paintEventMarks(QPainter &painter, const TrendPlot &plot, const ChartState &state);
// `scale` is the trace's.
void paintLevels(QPainter &painter, const TrendPlot::Scale &scale, const Curve &curve,
                 const ChartSource &source);
void paintCursors(QPainter &painter, const TrendPlot &plot, const ChartState &state);

} // namespace rigdeck
