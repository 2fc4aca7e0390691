#pragma once

#include "devices/timeseries/result_table.h"

#include <QWidget>

namespace rigdeck {

// Shows one measurement of a table with two loops as a grid of coloured cells, with the outer loop across.
// ResultsView and the run's report create it.
class ResultMap : public QWidget
{
public:
    // Whether the table has two loops, with few enough values for a grid.
    static bool suits(const ResultTable &table);

    ResultMap();

    // It keeps what it needs of the table.
    void present(const ResultTable &table, std::size_t column);
    // Outlines the cell that is being measured.
    void setPresentPoint(std::optional<QPointF> point);
    // Renders at twice the screen's resolution.
    QImage image(QSize size) const;
    // What the cell at these values of the two loops says.
    QString textAt(QPointF point) const;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    struct Axis
    {
        QString title;
        std::vector<double> values;
    };
    struct MapCell
    {
        double value = 0;
        bool hasFailed = false;
    };

    static Axis axisOf(const ResultTable &table, std::size_t loop);
    void paintInto(QPainter &painter, QSize size) const;
    void paintAxes(QPainter &painter, const QRectF &grid, QSizeF cell) const;
    void paintCell(QPainter &painter, const QRectF &area, QPointF point) const;
    void paintScale(QPainter &painter, const QRectF &area) const;

    Axis m_across;
    Axis m_up;
    QString m_title;
    std::optional<int> m_decimals;
    std::map<std::pair<double, double>, MapCell> m_cells;
    std::optional<Range> m_range;
    std::optional<QPointF> m_present;
};

} // namespace rigdeck
