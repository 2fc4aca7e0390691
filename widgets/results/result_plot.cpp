#include "widgets/results/result_plot.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/charts/plot_parts.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/theme.h"

namespace rigdeck {
namespace {

constexpr std::size_t maxResultCurves = 16;
constexpr qsizetype maxDots = 300;

struct ResultCurve
{
    QString name;
    QList<double> x{};
    QList<double> y{};
};

// The last entry has the rows that failed. Beyond the most that colours tell apart, rows join the last curve.
std::vector<ResultCurve> curvesOf(const ResultTable &table, std::size_t column)
{
    const std::size_t loops = table.loopCount();
    std::vector<ResultCurve> curves;
    ResultCurve failures{Tr::tr("FAILED")};
    double number = 0;
    for (const ResultRow &row : table.rows) {
        const double x = loops == 0 ? ++number : row.cells[0].value_or(notANumber);
        if (!row.cells[column] || std::isnan(x))
            continue;
        QStringList inner;
        for (std::size_t loop = 1; loop < loops; ++loop)
            inner << table.columns[loop].name + ' ' +
                         withUnit(figureText(row.cells[loop].value_or(notANumber), 4),
                                  table.columns[loop].unit);
        auto curve = std::ranges::find(curves, inner.join(", "), &ResultCurve::name);
        if (curve == curves.end() && curves.size() < maxResultCurves)
            curve = curves.insert(curve, {inner.join(", ")});
        else if (curve == curves.end())
            (--curve)->name = Tr::tr("All others");
        for (ResultCurve *target : {&*curve, row.passed == false ? &failures : nullptr}) {
            if (target) {
                target->x << x;
                target->y << *row.cells[column];
            }
        }
    }
    curves.push_back(failures);
    return curves;
}

void addLegend(QCustomPlot &plot)
{
    auto *legend = new QCPLegend;
    auto *side = new QCPLayoutGrid;
    plot.plotLayout()->addElement(0, 1, side);
    plot.plotLayout()->setColumnStretchFactor(1, 0.001);
    side->addElement(0, 0, legend);
    side->addElement(1, 0, new QCPLayoutElement);
    side->setRowStretchFactor(0, 0.001);
    legend->setLayer("legend");
    legend->setBorderPen(Qt::NoPen);
    legend->setBrush(Qt::NoBrush);
    legend->setFont(theme::font(0.85));
    legend->setTextColor(theme::frame().text);
    legend->setRowSpacing(-3);
    for (int index = 0; index < plot.graphCount(); ++index) {
        if (QCPGraph *graph = plot.graph(index); !graph->name().isEmpty() && graph->dataCount() > 0)
            graph->addToLegend(legend);
    }
}

} // namespace

ResultPlot::ResultPlot() : m_plot(createPlot())
{
    setObjectName("resultPlot");
    setAccessibleName(Tr::tr("Plot of the results"));
    setMinimumHeight(theme::em(9));
    m_plot->setAutoAddPlottableToLegend(false);
    setLayout(row({m_plot}));
}

void ResultPlot::present(const ResultTable &table, std::size_t column)
{
    m_plot->clearItems();
    clearPlot(*m_plot);
    QCPAxisRect *area = addPlotArea(*m_plot);
    QCPAxis &x = *area->axis(QCPAxis::atBottom);
    QCPAxis &y = *area->axis(QCPAxis::atLeft);
    x.setLabel(table.loopCount() == 0 ? Tr::tr("Row") : table.columns[0].heading());
    y.setLabel(table.columns[column].heading());
    const std::vector<ResultCurve> curves = curvesOf(table, column);
    for (const ResultCurve &curve : curves) {
        QCPGraph &graph = *m_plot->addGraph(&x, &y);
        const bool marksFailures = &curve == &curves.back();
        const QColor colour = theme::traceColour(m_plot->graphCount() - 1);
        graph.setName(curve.name);
        graph.setData(curve.x, curve.y);
        graph.setAntialiased(curve.x.size() <= maxDots);
        graph.setPen(QPen(colour, curve.x.size() <= maxDots ? 1.6 : 1));
        graph.setLineStyle(marksFailures ? QCPGraph::lsNone : QCPGraph::lsLine);
        if (marksFailures)
            graph.setScatterStyle({QCPScatterStyle::ssSquare, QPen(theme::red, 2), Qt::NoBrush, 11});
        else if (curve.x.size() <= maxDots)
            graph.setScatterStyle({QCPScatterStyle::ssDisc, colour, 6});
    }
    m_plot->rescaleAxes();
    if (table.loopCount() == 0 || table.decimalsOf(0) == 0) {
        const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
        whole->setTickStep(std::max(1.0, roundStepAtLeast(x.range().size() / 8)));
        x.setTicker(whole);
    }
    addLimits(table.columns[column]);
    x.scaleRange(1.06);
    y.scaleRange(1.12);
    if (curves.size() > 2 || !curves.back().x.isEmpty())
        addLegend(*m_plot);
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

// A limit that is far from every value is left outside the picture, which it would flatten.
void ResultPlot::addLimits(const ResultColumn &column)
{
    QCPAxisRect &area = *m_plot->axisRect();
    QCPAxis &y = *area.axis(QCPAxis::atLeft);
    for (const std::optional<double> limit : {column.lowest, column.highest}) {
        if (!limit)
            continue;
        if (const QCPRange wider = y.range().expanded(QCPRange(*limit, *limit));
            wider.size() < 10 * y.range().size())
            y.setRange(wider);
        auto *line = new QCPItemStraightLine(m_plot);
        line->setClipAxisRect(&area);
        line->setPen(QPen(theme::red, 1, Qt::DashLine));
        for (QCPItemPosition *point : {line->point1, line->point2}) {
            point->setAxes(area.axis(QCPAxis::atBottom), &y);
            point->setCoords(point == line->point1 ? 0 : 1, *limit);
        }
    }
}

QImage ResultPlot::image(QSize size) const
{
    return m_plot->toPixmap(size.width(), size.height(), 2).toImage();
}

QList<QPointF> ResultPlot::firstCurve() const
{
    QList<QPointF> points;
    for (const QCPGraphData &point : *m_plot->graph(0)->data())
        points << QPointF(point.key, point.value);
    return points;
}

} // namespace rigdeck
