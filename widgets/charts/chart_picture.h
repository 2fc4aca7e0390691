#pragma once

#include "widgets/charts/plot.h"
#include "widgets/charts/trend_legend.h"

#include <QImage>

namespace rigdeck {

// A chart as it stands, with its title and legend, for a report.
class ChartPicture
{
public:
    ChartPicture(Plot &plot, const TrendLegend &legend, const ChartState &state);

    // At twice the screen's resolution.
    QImage image() const;
    // One page of lines and text.
    QByteArray pdf() const;

private:
    void paint(QPaintDevice &device) const;

    Plot &m_plot;
    const TrendLegend &m_legend;
    const ChartState &m_state;
    QRect m_plotArea;
    QSize m_size;
};

} // namespace rigdeck
