#include "widgets/charts/chart_picture.h"

#include "devices/model/tr.h"
#include "widgets/controls/theme.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace rigdeck {

ChartPicture::ChartPicture(Plot &plot, const TrendLegend &legend, const ChartState &state)
    : m_plot(plot), m_legend(legend), m_state(state)
{
    const int forLegend = theme::em(1.3) * static_cast<int>(state.curves().size());
    m_plotArea = {QPoint(theme::em(1), theme::em(3)),
                  plot.size().expandedTo({theme::em(70), std::max(theme::em(34), forLegend)})};
    m_size = m_plotArea.size() + QSize(theme::em(22), theme::em(5.8));
}

QImage ChartPicture::image() const
{
    constexpr int scale = 2;
    QImage image(m_size * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    paint(image);
    image.setDevicePixelRatio(1);
    return image;
}

QByteArray ChartPicture::pdf() const
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    {
        // At the screen's resolution, so that text has the size for which the plot is laid out.
        QPdfWriter page(&bytes);
        page.setResolution(m_plot.logicalDpiX());
        page.setPageSize(
            QPageSize(QSizeF(m_size) / m_plot.logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch));
        page.setPageMargins({});
        page.setTitle(m_state.source().title());
        page.setCreator("Rigdeck");
        paint(page);
    }
    return bytes.data();
}

void ChartPicture::paint(QPaintDevice &device) const
{
    m_plot.paintPicture(device, m_plotArea, [this](QPainter &painter) {
        painter.fillRect(QRect({}, m_size), theme::frame().card);
        const Timeline &timeline = m_state.source().timeline();
        const TimeSpan span = m_plot.covered();
        const QRect heading(theme::em(1), 0, m_size.width() - theme::em(2), theme::em(2.8));
        painter.setPen(theme::frame().text);
        painter.setFont(theme::font(1.1, QFont::DemiBold));
        painter.drawText(heading, Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(m_state.source().title(), Qt::ElideRight,
                                                          heading.width() - theme::em(30)));
        painter.setFont(theme::font(0.9));
        painter.drawText(heading, Qt::AlignVCenter | Qt::AlignRight,
                         Tr::tr("%1 to %2").arg(timeline.text(span.from), timeline.text(span.to)));
        if (const auto &cursors = m_state.cursors();
            cursors && m_state.view().kind == ChartView::Kind::Trend) {
            painter.drawText(heading.translated(0, m_plotArea.bottom()), Qt::AlignVCenter,
                             "A " + m_state.timeText(cursors->at(0)) + "    B " +
                                 m_state.timeText(cursors->at(1)) +
                                 "    Δt = " + durationText(cursors->at(1) - cursors->at(0)));
        }
        m_legend.paintNames(painter, {m_plotArea.right() + theme::em(0.5), m_plotArea.top(), theme::em(19.5),
                                      m_plotArea.height()});
    });
}

} // namespace rigdeck
