#include "widgets/charts/trend_plot.h"

#include "devices/model/tr.h"
#include "widgets/charts/plot_parts.h"
#include "widgets/charts/trace_points.h"
#include "widgets/charts/trend_input.h"
#include "widgets/charts/trend_marks.h"
#include "widgets/controls/theme.h"

namespace rigdeck {
namespace {

// A lane spans at least this many steps of the last displayed digit, so that noise in that digit looks small.
constexpr double minStepsShown = 20;
// Coordinates are clamped to this, which is outside any lane but does not overflow QPainter's integers.
constexpr double farthestPixel = 30'000;

constexpr int pixelsPerDot = 14;

// Paints a dot at each sample. Points on the lane's edges are skipped, since the line is only cut off there.
void paintSampleDots(QPainter &painter, const std::vector<QPointF> &pixels, const QRect &lane)
{
    for (const QPointF &point : pixels) {
        if (point.x() > lane.left() && point.x() < lane.left() + lane.width() - 0.01 &&
            !std::isnan(point.y()))
            painter.fillRect(QRectF(point - QPointF(1.5, 1.5), QSizeF(3, 3)), painter.pen().color());
    }
}

double minSpanOf(const Series &series)
{
    const Item &item = series.channel.item;
    const int decimals = series.live ? series.live->state().rules.decimals : item.decimals;
    if (item.type != ValueType::Number)
        return 1.5;
    return series.channel.hasResolution ? minStepsShown * std::pow(10.0, -decimals) : 0;
}

} // namespace

TrendPlot::TrendPlot(ChartState &state) : Plot(state)
{
    setAccessibleName(Tr::tr("Trend"));
    plot().setAttribute(Qt::WA_TransparentForMouseEvents);
    new PaintCallbackLayer(plot(), "main", [this](QPainter &painter) { paintLines(painter); });
    new PaintCallbackLayer(plot(), "overlay", [this](QPainter &painter) { paintOverlay(painter); });
    connect(&state, &ChartState::cursorsMoved, this, &TrendPlot::refreshOverlay);
    acceptTrendInput(*this, state);
}

std::vector<double> TrendPlot::plottedValues(std::size_t curve) const
{
    std::vector<double> values;
    for (std::size_t index = 0; curve < m_lines.size() && index < m_lines[curve].points.size(); ++index)
        values.push_back(m_lines[curve].points[index].value);
    return values;
}

QStringList TrendPlot::timeLabels() const
{
    return m_lanes.empty() ? QStringList() : m_lanes.back().timeAxis->tickVectorLabels();
}

QRect TrendPlot::area() const
{
    return m_lanes.empty()
               ? QRect()
               : m_lanes.front().timeAxis->axisRect()->rect() | m_lanes.back().timeAxis->axisRect()->rect();
}

Time TrendPlot::timeAt(double x) const
{
    const QRect all = area();
    return m_drawn.from +
           fromSeconds(toSeconds(m_drawn.length()) * (x - all.left()) / std::max(all.width(), 1));
}

double TrendPlot::xOf(Time time) const
{
    const QRect all = area();
    return all.left() + all.width() * toSeconds(time - m_drawn.from) / toSeconds(m_drawn.length());
}

std::vector<TrendPlot::Scale> TrendPlot::scales() const
{
    std::vector<Scale> all;
    for (const Lane &lane : m_lanes) {
        const QRect inside = lane.valueAxis->axisRect()->rect();
        const int left =
            lane.valueAxis->axisType() == QCPAxis::atLeft ? 0 : inside.right() + lane.valueAxis->offset();
        const int right = left == 0 ? inside.left() : width();
        all.push_back({lane.key,
                       inside,
                       QRect(left, inside.top(), right - left, inside.height()),
                       {lane.valueAxis->range().lower, lane.valueAxis->range().upper}});
    }
    return all;
}

void TrendPlot::setPointer(std::optional<QPoint> position)
{
    m_pointer = position && area().contains(*position) ? position : std::nullopt;
    refreshOverlay();
}

void TrendPlot::setBox(std::optional<QRect> box)
{
    m_box = box;
    refreshOverlay();
}

QStringList TrendPlot::readout() const
{
    QStringList lines;
    for (const ReadoutLine &line :
         m_pointer ? readoutAt(*this, state(), m_pointer->x()) : std::vector<ReadoutLine>())
        lines << (line.label + ' ' + line.value).trimmed();
    return lines;
}

void TrendPlot::arrange()
{
    m_lanes.clear();
    m_lines.clear();
    for (const Curve &curve : state().curves())
        m_lines.push_back({laneFor(curve), curve.colour, curve.series.channel.joining(), {}});
    for (const Lane &lane : m_lanes)
        lane.timeAxis->setTickLabels(lane.timeAxis == m_lanes.back().timeAxis);
}

void TrendPlot::fill(QSize size)
{
    m_drawn = state().shown();
    const Timeline &timeline = state().source().timeline();
    // A held value is drawn up to the present, or the log's end, and no further.
    const Time end = std::clamp(state().source().extent().to, m_drawn.from, m_drawn.to);
    const int columns =
        static_cast<int>(size.width() * toSeconds(end - m_drawn.from) / toSeconds(m_drawn.length())) + 1;
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        const Series &series = state().curves()[index].series;
        Line &line = m_lines[index];
        const Time last = std::min(end, series.end.value_or(end - series.offset) + series.offset);
        line.points = tracePoints(*series.history, m_drawn.from - series.offset, last - series.offset,
                                  columns, line.joining);
        for (Sample &point : line.points)
            point.time += series.offset;
    }
    for (std::size_t lane = 0; lane < m_lanes.size(); ++lane) {
        QCPAxis &axis = *m_lanes[lane].timeAxis;
        axis.setRange(timeline.secondsAt(m_drawn.from), timeline.secondsAt(m_drawn.to));
        axis.ticker()->setTickCount(std::max(2, size.width() / theme::em(9)));
        fitValueAxis(lane, size.height() / plot().axisRectCount());
    }
}

int TrendPlot::minLaneHeight() const
{
    return theme::em(3.4);
}

std::size_t TrendPlot::laneFor(const Curve &curve)
{
    if (const auto found = std::ranges::find(m_lanes, curve.lane(), &Lane::key); found != m_lanes.end())
        return found - m_lanes.begin();
    Lane lane{curve.lane(), nullptr, nullptr};
    if (state().view().overlaid && !m_lanes.empty()) {
        lane.timeAxis = m_lanes.front().timeAxis;
        QCPAxisRect *shared = lane.timeAxis->axisRect();
        lane.valueAxis =
            m_lanes.size() == 1 ? shared->axis(QCPAxis::atRight) : shared->addAxis(QCPAxis::atRight);
        lane.valueAxis->setVisible(true);
        applyTheme(*lane.valueAxis);
    } else {
        QCPAxisRect *own = addPlotArea(plot());
        lane = {curve.lane(), own->axis(QCPAxis::atBottom), own->axis(QCPAxis::atLeft)};
        lane.timeAxis->setTicker(timeTicker(state().source().timeline(), state().view().elapsed));
        lane.timeAxis->grid()->setVisible(false);
    }
    prepareValueAxis(*lane.valueAxis, curve);
    lane.title = curve.laneTitle();
    // When several axes share one plot area, an axis with a single curve takes that curve's colour.
    if (state().view().overlaid && std::ranges::count(state().curves(), curve.lane(), &Curve::lane) == 1) {
        lane.valueAxis->setLabelColor(curve.colour);
        lane.valueAxis->setTickLabelColor(curve.colour);
    }
    m_lanes.push_back(lane);
    return m_lanes.size() - 1;
}

void TrendPlot::fitValueAxis(std::size_t lane, int height)
{
    Summary seen;
    double minSpan = 0;
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        if (m_lines[index].lane != lane)
            continue;
        minSpan = std::max(minSpan, minSpanOf(state().curves()[index].series));
        for (const Sample &point : m_lines[index].points) {
            seen.min = std::min(seen.min, point.value);
            seen.max = std::max(seen.max, point.value);
        }
    }
    QCPAxis &axis = *m_lanes[lane].valueAxis;
    const auto manual = state().view().ranges.find(m_lanes[lane].key);
    const bool isManual = manual != state().view().ranges.end();
    // With nothing to show there is no scale, rather than a made-up one.
    axis.setTickLabels(isManual || seen.hasValues());
    if (isManual) {
        axis.setRange(manual->second.min, manual->second.max);
    } else if (seen.hasValues()) {
        const double middle = seen.min / 2 + seen.max / 2;
        const double span = std::max(seen.max - seen.min, minSpan);
        const double ifFlat = middle == 0 ? 1 : std::abs(middle) / 10;
        axis.setRange(middle, 1.2 * (span > std::abs(middle) * 1e-10 ? span : ifFlat), Qt::AlignCenter);
    }
    axis.ticker()->setTickCount(std::clamp(height / theme::em(3), height > theme::em(5) ? 3 : 2, 8));
    labelAxis(axis, m_lanes[lane].title, isManual, height);
}

void TrendPlot::paintLines(QPainter &painter) const
{
    if (m_lanes.empty())
        return;
    if (state().view().showsEvents)
        paintEventMarks(painter, *this, state());
    std::vector<QPointF> pixels;
    for (const Line &line : m_lines) {
        const QCPAxis &axis = *m_lanes[line.lane].valueAxis;
        const QRect lane = axis.axisRect()->rect();
        const double perTick = lane.width() / static_cast<double>(m_drawn.length().count());
        const double perUnit = lane.height() / axis.range().size();
        pixels.clear();
        for (const Sample &point : line.points) {
            const double y = lane.bottom() - (point.value - axis.range().lower) * perUnit;
            pixels.emplace_back(lane.left() +
                                    static_cast<double>((point.time - m_drawn.from).count()) * perTick,
                                std::clamp(y, -farthestPixel, farthestPixel) + 0.5);
        }
        painter.setClipRect(lane.adjusted(0, -1, 1, 1));
        if (!state().source().levels().empty() && axis.tickLabels())
            paintLevels(painter, scales()[line.lane], state().curves()[&line - m_lines.data()],
                        state().source());
        painter.setPen(QPen(line.colour, 1)); // a wider pen takes several times as long
        paintCurve(painter, pixels, line.joining);
        if (line.joining == Joining::Lines && std::ssize(pixels) * pixelsPerDot < lane.width())
            paintSampleDots(painter, pixels, lane);
    }
}

void TrendPlot::paintOverlay(QPainter &painter) const
{
    if (m_lanes.empty())
        return;
    paintCursors(painter, *this, state());
    if (m_box) {
        QColor wash = theme::frame().accent;
        wash.setAlpha(40);
        painter.setPen(theme::frame().accent);
        painter.setBrush(wash);
        painter.drawRect(*m_box);
    } else if (m_pointer) {
        paintReadout(painter, *this, *m_pointer, readoutAt(*this, state(), m_pointer->x()));
    }
}

void TrendPlot::refreshOverlay()
{
    if (isVisible())
        plot().layer("overlay")->replot();
}

} // namespace rigdeck
