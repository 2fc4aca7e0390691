#include "widgets/charts/xy_histogram_plot.h"

#include "devices/model/tr.h"
#include "widgets/charts/plot_parts.h"
#include "widgets/controls/theme.h"

namespace rigdeck {
namespace {

void fitAxis(QCPAxis &axis, const RunningStatistics &values)
{
    if (values.count() == 0)
        return;
    const double middle = values.min() / 2 + values.max() / 2;
    const double size = values.max() - values.min();
    axis.setRange(middle, size > 0 ? 1.1 * size : std::max(2.0, std::abs(middle) / 10), Qt::AlignCenter);
}

QPointF pixelOf(const QCPAxisRect &area, QPointF point)
{
    const auto near = [](double pixel) { return std::clamp(pixel, -30'000.0, 30'000.0); };
    return {near(area.axis(QCPAxis::atBottom)->coordToPixel(point.x())),
            near(area.axis(QCPAxis::atLeft)->coordToPixel(point.y()))};
}

void paintBins(QPainter &painter, const QCPAxisRect &area, const Histogram &histogram, QColor colour)
{
    painter.setPen(colour);
    colour.setAlpha(90); // so that one behind another still shows
    painter.setBrush(colour);
    for (std::size_t bin = 0; bin < histogram.counts.size(); ++bin) {
        const double from = histogram.start + histogram.width * static_cast<double>(bin);
        if (histogram.counts[bin] > 0)
            painter.drawRect(QRectF(pixelOf(area, {from, static_cast<double>(histogram.counts[bin])}),
                                    pixelOf(area, {from + histogram.width, 0})));
    }
}

} // namespace

XyHistogramPlot::XyHistogramPlot(ChartState &state) : Plot(state)
{
    setAccessibleName(Tr::tr("XY plot or histogram"));
    plot().setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    new PaintCallbackLayer(plot(), "main", [this](QPainter &painter) { paintResults(painter); });
    connect(&plot(), &QCustomPlot::mousePress, this, [this] { m_isZoomed = true; });
    connect(&plot(), &QCustomPlot::mouseWheel, this, [this] { m_isZoomed = true; });
    connect(&plot(), &QCustomPlot::mouseDoubleClick, this, &XyHistogramPlot::fit);
    connect(&state, &ChartState::cursorsMoved, this, &XyHistogramPlot::drawSoon);
}

void XyHistogramPlot::fit()
{
    m_isZoomed = false;
    drawSoon();
}

std::vector<const Curve *> XyHistogramPlot::plotted() const
{
    std::vector<const Curve *> curves;
    for (const Curve &curve : state().curves()) {
        if (!isXy() || &curve != state().xCurve())
            curves.push_back(&curve);
    }
    return curves;
}

void XyHistogramPlot::arrange()
{
    m_job.cancel();
    m_areas.clear();
    m_results.clear();
    m_covered.reset();
    m_isZoomed = false;
    for (const Curve *curve : plotted()) {
        if (m_areas.contains(curve->lane()))
            continue;
        QCPAxisRect &area = *(m_areas[curve->lane()] = addPlotArea(plot()));
        area.setRangeDragAxes(area.axis(QCPAxis::atBottom), area.axis(QCPAxis::atLeft));
        area.setRangeZoomAxes(area.axis(QCPAxis::atBottom), area.axis(QCPAxis::atLeft));
        prepareValueAxis(*area.axis(QCPAxis::atBottom), isXy() ? *state().xCurve() : *curve);
        if (isXy())
            prepareValueAxis(*area.axis(QCPAxis::atLeft), *curve);
    }
}

int XyHistogramPlot::minLaneHeight() const
{
    return theme::em(isXy() ? 6.5 : 8);
}

void XyHistogramPlot::labelAxes(int laneHeight)
{
    const auto isFixed = [this](const Curve &curve) { return state().view().ranges.contains(curve.lane()); };
    for (const Curve *curve : plotted()) {
        const QCPAxisRect &area = *m_areas.at(curve->lane());
        QCPAxis &across = *area.axis(QCPAxis::atBottom);
        QCPAxis &up = *area.axis(QCPAxis::atLeft);
        up.ticker()->setTickCount(std::clamp(laneHeight / theme::em(4), 2, 8));
        labelAxis(isXy() ? up : across, curve->laneTitle(), isFixed(*curve), isXy() ? laneHeight : width());
        const Curve &x = *state().xCurve();
        if (!isXy())
            up.setLabel(Tr::tr("Samples"));
        else if (&area == plot().axisRects().last())
            labelAxis(across, Channel{x.label, {}, x.series.channel.item}.heading(), isFixed(x), width());
    }
}

void XyHistogramPlot::fill(QSize size)
{
    // A running job is left to finish, or a live chart of a long run would never get a result.
    if (m_covered != state().analysed() && !m_job.isRunning())
        startWork();
    if (!m_isZoomed)
        fitAxes();
    labelAxes(size.height() / std::max(1, static_cast<int>(m_areas.size())));
}

void XyHistogramPlot::startWork()
{
    const TimeSpan span = state().analysed();
    struct Task
    {
        Result result;
        SeriesSlice slice;
    };
    std::vector<Task> tasks;
    for (const Curve *curve : plotted())
        tasks.push_back({{curve->lane(), curve->colour, {}, {}}, {curve->series, span.from, span.to}});
    if (tasks.empty()) {
        emit described(isXy() ? Tr::tr("An XY plot needs two channels or more.") : QString());
        return;
    }
    const std::optional<SeriesSlice> x =
        isXy() ? std::optional(SeriesSlice(state().xCurve()->series, span.from, span.to)) : std::nullopt;
    const bool isWhole =
        std::ranges::all_of(tasks, [](const Task &task) { return task.slice.isWhole; }) && (!x || x->isWhole);
    const Timeline &timeline = state().source().timeline();
    const TimeSpan extent = state().source().extent();
    const QString covered = Tr::tr("%1 to %2")
                                .arg(timeline.text(std::clamp(span.from, extent.from, extent.to)),
                                     timeline.text(std::clamp(span.to, extent.from, extent.to)));
    const QString caption =
        (isWhole ? covered
                 : theme::marked(
                       Severity::Warning,
                       covered + ". " +
                           Tr::tr("The oldest of these samples are no longer in memory, and are left out.")));
    m_job.start(
        [tasks = std::move(tasks), x](const Progress &progress) {
            std::vector<Result> results;
            for (const Task &task : tasks) {
                Result &result = results.emplace_back(task.result);
                if (x)
                    result.points = scatterOf(*x, task.slice, progress);
                else
                    result.histogram = histogramOf(task.slice, progress);
            }
            return results;
        },
        // The caption changes only with the results, or the old picture would be shown with the new times.
        [this, span, caption](std::vector<Result> results) {
            m_results = std::move(results);
            m_covered = span;
            emit described(caption);
            drawSoon();
        });
}

void XyHistogramPlot::fitAxes()
{
    for (const auto &[lane, area] : m_areas) {
        RunningStatistics across;
        RunningStatistics up;
        for (const Result &result : m_results) {
            const Histogram &bins = result.histogram;
            if (result.lane != lane)
                continue;
            for (const QPointF &point : result.points) {
                across.add(point.x());
                up.add(point.y());
            }
            for (std::size_t bin = 0; bin < bins.counts.size(); ++bin) {
                across.add(bins.start + bins.width * static_cast<double>(bin));
                across.add(bins.start + bins.width * static_cast<double>(bin + 1));
                up.add(static_cast<double>(bins.counts[bin]));
            }
        }
        fitAxis(*area->axis(QCPAxis::atBottom), across);
        if (isXy())
            fitAxis(*area->axis(QCPAxis::atLeft), up);
        else if (up.count() > 0)
            area->axis(QCPAxis::atLeft)->setRange(0, std::max(1.1 * up.max(), 8.0));
        for (QCPAxis *axis : area->axes(QCPAxis::atLeft | QCPAxis::atBottom))
            axis->setTickLabels(up.count() > 0);
        // A manual range applies to a channel's values, whether they lie on the X or the Y axis here.
        const auto keep = [this](QCPAxis &axis, const QString &valueLane) {
            if (const auto manual = state().view().ranges.find(valueLane);
                manual != state().view().ranges.end())
                axis.setRange(manual->second.min, manual->second.max);
        };
        keep(*area->axis(isXy() ? QCPAxis::atLeft : QCPAxis::atBottom), lane);
        if (isXy())
            keep(*area->axis(QCPAxis::atBottom), state().xCurve()->lane());
    }
}

void XyHistogramPlot::paintResults(QPainter &painter) const
{
    for (const Result &result : m_results) {
        const QCPAxisRect &area = *m_areas.at(result.lane);
        painter.setClipRect(area.rect());
        const double size = result.points.size() < 2000 ? 4 : 2;
        for (const QPointF &point : result.points)
            painter.fillRect(QRectF(pixelOf(area, point) - QPointF(size / 2, size / 2), QSizeF(size, size)),
                             result.colour);
        paintBins(painter, area, result.histogram, result.colour);
    }
}

} // namespace rigdeck
