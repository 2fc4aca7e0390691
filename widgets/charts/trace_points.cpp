#include "widgets/charts/trace_points.h"

#include <QPainter>

#include <cmath>

namespace rigdeck {
namespace {

// Where the line between two points, one of them outside the span, meets its edge.
Sample atEdge(Time edge, Sample outside, Sample inside, Joining joining)
{
    if (joining == Joining::Steps)
        return {edge, outside.time < inside.time ? outside.value : inside.value};
    const double share = toSeconds(edge - inside.time) / toSeconds(outside.time - inside.time);
    return {edge, inside.value + share * (outside.value - inside.value)};
}

// Collects a curve's points for tracePoints(). It drops repeated points and adds the corners of steps.
struct CurveBuilder
{
    Joining joining;
    std::vector<Sample> points;

    void add(Sample point)
    {
        if (!points.empty()) {
            const Sample last = points.back();
            if ((last.time == point.time && last.value == point.value) ||
                (std::isnan(last.value) && std::isnan(point.value)))
                return;
            if (joining == Joining::Steps && last.time < point.time)
                points.push_back({point.time, last.value});
        }
        points.push_back(point);
    }

    void add(const Summary &column, Time from, Time to)
    {
        // A summary whose samples have been dropped from memory may reach beyond the span.
        const Sample first{std::max(column.first.time, from), column.first.value};
        const Sample last{std::min(column.last.time, to), column.last.value};
        add(first);
        if (first.time == last.time && !column.hasGap && column.min == column.max)
            return;
        // Both extremes are drawn, so that a spike of one sample shows at every zoom.
        const Time middle = first.time + (last.time - first.time) / 2;
        const bool rising = first.value <= last.value;
        if (column.hasValues()) {
            add({middle, rising ? column.min : column.max});
            add({middle, rising ? column.max : column.min});
        }
        if (column.hasGap)
            add({middle, notANumber});
        add(last);
    }
};

// The vertical extent of a curve within one column of pixels.
struct PixelColumn
{
    int x = 0;
    double top = 0;
    double bottom = 0;
};

// Collects a curve as vertical strokes, sloping lines and dots, which paintCurve() then paints in batches.
class Strokes
{
public:
    // Adds a run of points that has no gap.
    void addRun(std::span<const QPointF> run)
    {
        const auto isNearFirst = [&](const QPointF &point) {
            return (point - run.front()).manhattanLength() < 2;
        };
        if (std::ranges::all_of(run, isNearFirst))
            m_dots.push_back(run.front());
        PixelColumn column = columnOf(run.front());
        for (std::size_t index = 1; index < run.size(); ++index) {
            const QPointF &previous = run[index - 1];
            const QPointF &point = run[index];
            const int step = static_cast<int>(point.x()) - column.x;
            if (step != 0) {
                finish(column);
                column = columnOf(step == 1 ? QPointF(point.x(), previous.y()) : point);
            }
            if (step > 1)
                m_slopes.emplace_back(previous, point);
            column.top = std::min(column.top, point.y());
            column.bottom = std::max(column.bottom, point.y());
            m_isUpright = step <= 1;
        }
        finish(column);
    }

    void paint(QPainter &painter, Joining joining) const
    {
        painter.setRenderHint(QPainter::Antialiasing, false);
        // Unlike stroking, filling stays on its quick path when the screen is scaled.
        const QColor colour = painter.pen().color().toRgb();
        for (const QRect &upright : m_uprights)
            painter.fillRect(upright, colour);
        painter.setRenderHint(QPainter::Antialiasing, joining == Joining::Lines);
        painter.drawLines(m_slopes.data(), static_cast<int>(m_slopes.size()));
        for (const QPointF &dot : m_dots)
            painter.fillRect(QRectF(dot - QPointF(1.5, 1.5), QSizeF(3, 3)), colour);
    }

private:
    static PixelColumn columnOf(QPointF point) { return {static_cast<int>(point.x()), point.y(), point.y()}; }

    void finish(const PixelColumn &column)
    {
        if (std::exchange(m_isUpright, false))
            m_uprights.emplace_back(QPoint(column.x, static_cast<int>(column.top)),
                                    QPoint(column.x, static_cast<int>(column.bottom)));
    }

    std::vector<QRect> m_uprights;
    std::vector<QLineF> m_slopes;
    std::vector<QPointF> m_dots;
    bool m_isUpright = false;
};

} // namespace

std::vector<Sample> tracePoints(const History &history, Time from, Time to, int columns, Joining joining)
{
    const Envelope envelope = history.envelope(from, to, columns, History::Edges::Loose);
    CurveBuilder builder{joining, {}};
    std::vector<Sample> &points = builder.points;
    points.reserve(4 * envelope.columns.size() + 4);
    const std::optional<Sample> next =
        envelope.columns.empty() ? envelope.after : envelope.columns.front().first;
    if (envelope.before && (next || joining == Joining::Steps))
        builder.add(atEdge(from, *envelope.before, next.value_or(Sample{to}), joining));
    for (const Summary &column : envelope.columns)
        builder.add(column, from, to);
    if (!points.empty() && points.back().time < to && (envelope.after || joining == Joining::Steps))
        builder.add(atEdge(to, envelope.after.value_or(Sample{to}), points.back(), joining));
    return std::move(points);
}

void paintCurve(QPainter &painter, const std::vector<QPointF> &points, Joining joining)
{
    Strokes strokes;
    const auto isBreak = [](const QPointF &point) { return std::isnan(point.y()); };
    for (auto first = points.begin();
         (first = std::find_if_not(first, points.end(), isBreak)) != points.end();) {
        const auto end = std::find_if(first, points.end(), isBreak);
        strokes.addRun({first, end});
        first = end;
    }
    strokes.paint(painter, joining);
}

} // namespace rigdeck
