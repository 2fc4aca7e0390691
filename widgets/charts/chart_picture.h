#pragma once

#include "widgets/charts/plot.h"
#include "widgets/charts/trend_legend.h"

#include <QImage>

namespace rigdeck {

// Renders a plot with its title and legend as an image or a PDF. TrendChart's export and the sequence report
// create it as a temporary on the GUI thread; it only refers to the plot, legend and state.
class ChartPicture
{
public:
    ChartPicture(Plot &plot, const TrendLegend &legend, const ChartState &state);

    // Renders at twice the screen's resolution.
    QImage image() const;
    // Returns a one-page PDF of vector graphics.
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
