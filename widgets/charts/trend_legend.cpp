#include "widgets/charts/trend_legend.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"

#include <QPainter>

namespace rigdeck {

TrendLegend::TrendLegend(const std::vector<Trace> &traces) : m_traces(traces)
{
    setAccessibleName(Tr::tr("Legend"));
    setFixedWidth(theme::em(20));
}

void TrendLegend::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setFont(theme::font(0.95));
    if (m_traces.empty())
        painter.drawText(rect(), Qt::TextWordWrap, Tr::tr("Choose what to plot under “Channels”."));

    const int count = static_cast<int>(m_traces.size());
    const int lineHeight = std::clamp(height() / std::max(count, 1), theme::em(1.1), theme::em(1.7));
    QRect line(theme::em(1.2), 0, width() - theme::em(1.2), lineHeight);
    for (const Trace &trace : m_traces) {
        const QString value = m_showsValues ? shownWithUnit(trace.bound) : trace.bound.item().unit;
        const int room = line.width() - painter.fontMetrics().horizontalAdvance(value) - theme::gap();
        painter.fillRect(0, line.center().y(), theme::em(0.8), 3, trace.colour);
        painter.drawText(line, Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(trace.label, Qt::ElideMiddle, room));
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, value);
        line.translate(0, lineHeight);
    }
}

} // namespace rigdeck
