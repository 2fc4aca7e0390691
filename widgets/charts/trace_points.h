#pragma once

#include "devices/timeseries/series.h"

class QPainter;

namespace rigdeck {

// The points that draw a history over a time span: a few for each pixel column, with a NaN wherever
// the line must break. They end at the span's edges.
std::vector<Sample> tracePoints(const History &history, Time from, Time to, int columns, Joining joining);

// Joins points given in pixels, with the painter's pen. Those of one pixel column become one upright stroke,
// which is several times quicker than a line through them all. A lone point becomes a dot.
void paintCurve(QPainter &painter, const std::vector<QPointF> &points, Joining joining);

} // namespace rigdeck
