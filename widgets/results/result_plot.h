#pragma once

#include "devices/timeseries/result_table.h"

#include <QWidget>

class QCustomPlot;

namespace rigdeck {

// Plots one measurement of a table against its outermost loop, with a curve for each value of the inner ones,
// and with its limits. ResultsView and the run's report create it.
class ResultPlot : public QWidget
{
public:
    ResultPlot();

    // It keeps what it needs of the table.
    void present(const ResultTable &table, std::size_t column);
    // Renders at twice the screen's resolution.
    QImage image(QSize size) const;
    // The points of the first curve.
    QList<QPointF> firstCurve() const;

private:
    void addLimits(const ResultColumn &column);

    QCustomPlot *m_plot;
};

} // namespace rigdeck
