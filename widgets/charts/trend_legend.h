#pragma once

#include "widgets/charts/chart_state.h"

#include <QWidget>

namespace rigdeck {

// Lists each curve's colour, name and present value beside a plot. TrendChart creates one, as do the sequence
// preview and the sequence report.
class TrendLegend : public QWidget
{
public:
    explicit TrendLegend(const ChartState &state);

    // Paints the legend without the present values, which mean nothing in a picture or a log.
    void paintNames(QPainter &painter, const QRect &area) const { paintInto(painter, area, false); }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void paintInto(QPainter &painter, const QRect &area, bool withValues) const;

    const ChartState &m_state;
};

} // namespace rigdeck
