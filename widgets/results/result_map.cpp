#include "widgets/results/result_map.h"

#include "devices/model/tr.h"
#include "devices/timeseries/series.h"
#include "widgets/controls/theme.h"

#include <QPainter>

#include <cmath>
#include <set>

namespace rigdeck {
namespace {

constexpr std::size_t maxMapValues = 200;

// The colours are those of the viridis scale, whose lightness rises evenly, so it also reads in grey.
QColor scaleColour(double share)
{
    static constexpr std::array<QRgb, 6> stops = {0x440154, 0x414487, 0x2A788E, 0x22A884, 0x7AD151, 0xFDE725};
    const double place = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t index = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    const auto mixed = [&](int (*part)(QRgb)) {
        return qRound(
            std::lerp(part(stops.at(index)), part(stops.at(index + 1)), place - static_cast<double>(index)));
    };
    return {mixed(qRed), mixed(qGreen), mixed(qBlue)};
}

} // namespace

bool ResultMap::suits(const ResultTable &table)
{
    return table.loopCount() == 2 && axisOf(table, 0).values.size() <= maxMapValues &&
           axisOf(table, 1).values.size() <= maxMapValues;
}

ResultMap::ResultMap()
{
    setObjectName("resultMap");
    setAccessibleName(Tr::tr("Colour map"));
    setMinimumHeight(theme::em(9));
}

ResultMap::Axis ResultMap::axisOf(const ResultTable &table, std::size_t loop)
{
    const ResultColumn &column = table.columns[loop];
    std::set<double> values(column.plannedValues.begin(), column.plannedValues.end());
    for (const ResultRow &row : table.rows) {
        if (std::isfinite(row.cells[loop].value_or(notANumber)) && values.size() <= maxMapValues)
            values.insert(*row.cells[loop]);
    }
    return {column.heading(), {values.begin(), values.end()}};
}

void ResultMap::present(const ResultTable &table, std::size_t column)
{
    m_across = axisOf(table, 0);
    m_up = axisOf(table, 1);
    m_title = table.columns[column].heading();
    m_decimals = table.decimalsOf(column);
    m_cells.clear();
    m_range.reset();
    for (const ResultRow &row : table.rows) {
        const QPointF point(row.cells[0].value_or(notANumber), row.cells[1].value_or(notANumber));
        if (!row.cells[column] || std::isnan(point.x() + point.y()))
            continue;
        const double value = *row.cells[column];
        MapCell &cell = m_cells[{point.x(), point.y()}];
        cell = {value, cell.hasFailed || row.passed == false};
        if (!std::isnan(value))
            m_range = m_range ? Range{std::min(m_range->min, value), std::max(m_range->max, value)}
                              : Range{value, value};
    }
    update();
}

void ResultMap::setPresentPoint(std::optional<QPointF> point)
{
    if (std::exchange(m_present, point) != point)
        update();
}

QString ResultMap::textAt(QPointF point) const
{
    const auto cell = m_cells.find({point.x(), point.y()});
    if (cell == m_cells.end())
        return {};
    const auto &[value, hasFailed] = cell->second;
    return theme::marked(hasFailed ? Severity::Fault : Severity::Normal,
                         std::isnan(value) ? Tr::tr("invalid") : resultText(value, m_decimals));
}

QImage ResultMap::image(QSize size) const
{
    QImage image(2 * size, QImage::Format_RGB32);
    image.fill(theme::frame().card);
    QPainter painter(&image);
    painter.scale(2, 2);
    paintInto(painter, size);
    return image;
}

void ResultMap::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    paintInto(painter, size());
}

void ResultMap::paintInto(QPainter &painter, QSize size) const
{
    if (m_across.values.empty() || m_up.values.empty())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF grid = QRectF({}, size).adjusted(theme::em(5), 1, -theme::em(6), -theme::em(3));
    const QSizeF cell(grid.width() / static_cast<double>(m_across.values.size()),
                      grid.height() / static_cast<double>(m_up.values.size()));
    painter.setFont(theme::font(0.85));
    paintAxes(painter, grid, cell);
    paintScale(painter, QRectF(grid.right() + theme::em(0.6), grid.top(), theme::em(5.4), grid.height()));
    painter.setFont(theme::font(1));
    const double gap = cell.width() > 8 && cell.height() > 8 ? 1 : 0;
    QPointF corner = grid.topLeft();
    for (const double x : m_across.values) {
        corner.setY(grid.bottom());
        for (const double y : m_up.values) {
            corner.ry() -= cell.height();
            paintCell(painter, QRectF(corner, cell).adjusted(gap, gap, -gap, -gap), {x, y});
        }
        corner.rx() += cell.width();
    }
}

void ResultMap::paintAxes(QPainter &painter, const QRectF &grid, QSizeF cell) const
{
    const double line = theme::em(1.4);
    painter.setPen(theme::frame().quietText);
    // Labels that would touch are left out.
    const auto strideFor = [](double needed, double room) {
        return static_cast<std::size_t>(std::ceil(needed / std::max(room, 1.0)));
    };
    for (std::size_t index = 0; index < m_across.values.size();
         index += strideFor(theme::em(3.2), cell.width())) {
        const double middle = grid.left() + (static_cast<double>(index) + 0.5) * cell.width();
        painter.drawText(QRectF(middle - 2 * line, grid.bottom(), 4 * line, line), Qt::AlignCenter,
                         figureText(m_across.values[index], 4));
    }
    for (std::size_t index = 0; index < m_up.values.size(); index += strideFor(theme::em(1), cell.height())) {
        const double middle = grid.bottom() - (static_cast<double>(index) + 0.5) * cell.height();
        painter.drawText(QRectF(line, middle - line / 2, grid.left() - line - theme::em(0.4), line),
                         Qt::AlignRight | Qt::AlignVCenter, figureText(m_up.values[index], 4));
    }
    painter.drawText(QRectF(grid.left(), grid.bottom() + line, grid.width(), line), Qt::AlignCenter,
                     m_across.title);
    painter.save();
    painter.rotate(-90);
    painter.drawText(QRectF(-grid.bottom(), 0, grid.height(), line), Qt::AlignCenter, m_up.title);
    painter.restore();
}

void ResultMap::paintScale(QPainter &painter, const QRectF &area) const
{
    if (!m_range)
        return;
    constexpr int stops = 10;
    QLinearGradient gradient(area.bottomLeft(), area.topLeft());
    for (int stop = 0; stop <= stops; ++stop)
        gradient.setColorAt(1.0 * stop / stops, scaleColour(1.0 * stop / stops));
    painter.fillRect(QRectF(area.topLeft(), QSizeF(theme::em(0.8), area.height())), gradient);
    const QRectF words = area.adjusted(theme::em(1.1), 0, 0, 0);
    painter.drawText(words, Qt::AlignTop, resultText(m_range->max, m_decimals));
    painter.drawText(words, Qt::AlignBottom, resultText(m_range->min, m_decimals));
    painter.save();
    painter.rotate(-90);
    const QRectF turned(-words.bottom() + theme::em(1.2), words.left(), words.height() - theme::em(2.4),
                        theme::em(1.4));
    painter.drawText(turned, Qt::AlignCenter,
                     painter.fontMetrics().elidedText(m_title, Qt::ElideRight, qRound(turned.width())));
    painter.restore();
}

void ResultMap::paintCell(QPainter &painter, const QRectF &area, QPointF point) const
{
    const auto found = m_cells.find({point.x(), point.y()});
    const bool hasValue = found != m_cells.end() && !std::isnan(found->second.value);
    QColor fill = theme::frame().page;
    if (hasValue)
        fill = scaleColour(m_range->max > m_range->min
                               ? (found->second.value - m_range->min) / (m_range->max - m_range->min)
                               : 0.5);
    const bool hasFailed = found != m_cells.end() && found->second.hasFailed;
    painter.setPen(hasFailed || m_present == point ? QPen(hasFailed ? theme::red : theme::frame().accent, 2)
                                                   : QPen(Qt::NoPen));
    painter.setBrush(fill);
    painter.drawRoundedRect(area, 3, 3);
    painter.setPen(qGray(fill.rgb()) < 125 ? Qt::white : Qt::black);
    if (const QString text = textAt(point);
        painter.fontMetrics().horizontalAdvance(text) < area.width() && area.height() > theme::em(1))
        painter.drawText(area, Qt::AlignCenter, text);
}

} // namespace rigdeck
