#include "widgets/charts/plot.h"

#include "widgets/charts/plot_parts.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/theme.h"

namespace rigdeck {

Plot::Plot(ChartState &state) : m_state(state), m_plot(createPlot())
{
    setLayout(row({m_plot}));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumSize(theme::em(20), theme::em(9));
    m_drawTimer.setSingleShot(true);
    m_drawTimer.callOnTimeout(this, &Plot::draw);
    connect(&state, &ChartState::moved, this, &Plot::drawSoon);
    connect(&state, &ChartState::rearranged, this, [this] {
        m_isArranged = false;
        drawSoon();
    });
}

void Plot::draw()
{
    m_drawTimer.stop();
    ensureArranged();
    fill(size());
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

void Plot::paintPicture(QPaintDevice &device, const QRect &area,
                        const std::function<void(QPainter &)> &paintAround)
{
    ensureArranged();
    fill(area.size());
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.setMode(QCPPainter::pmVectorized, device.devType() != QInternal::Image);
    paintAround(painter);
    painter.translate(area.topLeft());
    m_plot->toPainter(&painter, area.width(), area.height());
    painter.end();
    draw();
}

void Plot::drawSoon()
{
    if (isVisible() && !m_drawTimer.isActive())
        m_drawTimer.start(0);
}

void Plot::showEvent(QShowEvent * /*event*/)
{
    drawSoon();
}

void Plot::resizeEvent(QResizeEvent * /*event*/)
{
    drawSoon();
}

void Plot::changeEvent(QEvent *event)
{
    if (event->type() != QEvent::StyleChange)
        return;
    m_isArranged = false;
    drawSoon();
}

void Plot::ensureArranged()
{
    if (m_isArranged)
        return;
    clearPlot(*m_plot);
    arrange();
    m_isArranged = true;
    setMinimumHeight(std::max(theme::em(9), m_plot->axisRectCount() * minLaneHeight() + theme::em(2)));
}

} // namespace rigdeck
