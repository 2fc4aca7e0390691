#include "widgets/charts/trend_plot.h"

#include "widgets/charts/plot_theme.h"
#include "widgets/charts/trace_points.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/theme.h"

#include <qcustomplot.h>

namespace rigdeck {
namespace {

// The least that a lane spans, in steps of the display, so that noise in the last digit looks small.
constexpr double leastStepsShown = 20;

} // namespace

TrendPlot::TrendPlot() : m_plot(new QCustomPlot)
{
    setOrigin(Clock::now(), QDateTime::currentDateTime());
    m_plot->setLocale(QLocale::c());
    m_plot->setBackground(theme::frame().card);
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->plotLayout()->clear();
    setLayout(row({m_plot}));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumSize(theme::em(20), theme::em(9));
}

void TrendPlot::setTraces(const std::vector<Trace> &traces)
{
    m_plot->clearGraphs();
    m_plot->plotLayout()->clear();
    qDeleteAll(m_plot->findChildren<QCPMarginGroup *>());
    m_lanes.clear();
    m_lines.clear();
    for (const Trace &trace : traces) {
        const Lane lane = laneFor(trace.bound.item().unit);
        QCPGraph *graph = m_plot->addGraph(lane.timeAxis, lane.valueAxis);
        graph->setPen(QPen(trace.colour, 1)); // a wider pen nearly doubles the drawing time
        graph->setAdaptiveSampling(false);
        m_lines.push_back({trace.bound, graph});
    }
    auto *alignment = new QCPMarginGroup(m_plot);
    for (const Lane &lane : m_lanes) {
        lane.timeAxis->axisRect()->setMarginGroup(QCP::msLeft, alignment);
        lane.timeAxis->setTickLabels(&lane == &m_lanes.back());
    }
    m_plot->plotLayout()->setRowSpacing(0);
}

void TrendPlot::setOrigin(Time time, const QDateTime &wallTime)
{
    m_origin = time;
    m_originKey = static_cast<double>(wallTime.toMSecsSinceEpoch()) / 1000;
}

void TrendPlot::changeEvent(QEvent *event)
{
    if (event->type() != QEvent::StyleChange)
        return;
    m_plot->setBackground(theme::frame().card);
    for (const Lane &lane : m_lanes) {
        applyTheme(*lane.timeAxis);
        applyTheme(*lane.valueAxis);
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void TrendPlot::draw(Time from, Time to)
{
    const QScopedValueRollback drawing(m_drawing, true);
    for (const Line &line : m_lines) {
        const Item &item = line.bound.item();
        const Joining joining =
            item.role == Role::Channel && item.type == ValueType::Number ? Joining::Lines : Joining::Steps;
        QVector<QCPGraphData> data;
        for (const Sample &point : tracePoints(line.bound.state().history, from, to, width(), joining))
            data.append({keyOf(point.time), point.value});
        line.graph->data()->set(data, true);
    }
    for (const Lane &lane : m_lanes) {
        lane.timeAxis->setRange(keyOf(from), keyOf(to));
        lane.timeAxis->ticker().staticCast<QCPAxisTickerDateTime>()->setDateTimeFormat(
            to - from > 12h ? "MM-dd HH:mm" : "HH:mm:ss");
        fitValueAxis(lane);
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

std::vector<double> TrendPlot::plottedValues(std::size_t trace) const
{
    std::vector<double> values;
    for (const QCPGraphData &point : *m_lines.at(trace).graph->data())
        values.push_back(point.value);
    return values;
}

TrendPlot::Lane TrendPlot::laneFor(const QString &unit)
{
    if (const auto found = std::ranges::find(m_lanes, unit, &Lane::unit); found != m_lanes.end())
        return *found;

    auto *area = new QCPAxisRect(m_plot);
    m_plot->plotLayout()->addElement(static_cast<int>(m_lanes.size()), 0, area);
    area->setMinimumSize(0, 0);
    area->setMinimumMargins({0, theme::em(0.5), theme::em(2), theme::em(0.5)});
    area->setRangeDrag(Qt::Horizontal);
    area->setRangeZoom(Qt::Horizontal);
    const Lane lane{unit, area->axis(QCPAxis::atBottom), area->axis(QCPAxis::atLeft)};
    for (QCPAxis *axis : {lane.timeAxis, lane.valueAxis}) {
        applyTheme(*axis);
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
    }
    lane.timeAxis->setTicker(QSharedPointer<QCPAxisTickerDateTime>::create());
    lane.timeAxis->grid()->setVisible(false);
    lane.timeAxis->setPadding(0);
    lane.valueAxis->setLabel(unit);
    lane.valueAxis->setNumberFormat("g");
    lane.valueAxis->setNumberPrecision(10);
    connect(lane.timeAxis, qOverload<const QCPRange &>(&QCPAxis::rangeChanged), this,
            [this](const QCPRange &range) {
                if (!m_drawing)
                    emit moved(timeOf(range.lower), timeOf(range.upper));
            });
    return m_lanes.emplace_back(lane);
}

void TrendPlot::fitValueAxis(const Lane &lane)
{
    std::optional<QCPRange> seen;
    double leastSpan = 0;
    for (const Line &line : m_lines) {
        bool found = false;
        const QCPRange range = line.graph->getValueRange(found);
        if (line.graph->valueAxis() != lane.valueAxis || !found)
            continue;
        seen = seen ? seen->expanded(range) : range;
        const bool numeric = line.bound.item().type == ValueType::Number;
        leastSpan = std::max(
            leastSpan, numeric ? leastStepsShown * std::pow(10.0, -line.bound.state().rules.decimals) : 2);
    }
    // With nothing to show there is no scale, rather than a made-up one.
    lane.valueAxis->setTickLabels(seen.has_value());
    if (seen)
        lane.valueAxis->setRange(seen->center(), 1.2 * std::max(seen->size(), leastSpan), Qt::AlignCenter);
    lane.valueAxis->ticker()->setTickCount(
        std::clamp(lane.valueAxis->axisRect()->height() / theme::em(2.6), 2, 6));
}

double TrendPlot::keyOf(Time time) const
{
    return m_originKey + toSeconds(time - m_origin);
}

Time TrendPlot::timeOf(double key) const
{
    return m_origin + fromSeconds(key - m_originKey);
}

} // namespace rigdeck
