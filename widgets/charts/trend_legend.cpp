#include "widgets/charts/trend_legend.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"

#include <QPainter>

#include <cmath>

namespace rigdeck {
namespace {

QString presentValue(const Series &series)
{
    if (series.live)
        return shownWithUnit(*series.live);
    const Samples &samples = series.history->samples();
    const double value = samples.empty() ? notANumber : samples.back().value;
    return std::isnan(value) ? QString("----")
                             : withUnit(QString::number(value, 'g', 6), series.channel.item.unit);
}

} // namespace

TrendLegend::TrendLegend(const ChartState &state) : m_state(state)
{
    setAccessibleName(Tr::tr("Legend"));
    connect(&state, &ChartState::rearranged, this, [this] {
        const QFontMetrics metrics(theme::font(0.95));
        int widest = m_state.curves().empty() ? theme::em(10) : 0;
        for (const Curve &curve : m_state.curves())
            widest =
                std::max(widest, metrics.horizontalAdvance(curve.label + curve.series.channel.item.unit));
        // The width does not depend on the values, or the plot would be resized whenever they change.
        setFixedWidth(std::min(widest + theme::em(m_state.source().isLive() ? 7 : 2.4), theme::em(20)));
        update();
    });
}

void TrendLegend::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    // A paused chart hides the present values, which could be mistaken for values of the span that is shown.
    const bool isPaused = m_state.source().isLive() && !m_state.isFollowing();
    const int heading = isPaused ? theme::em(1.7) : 0;
    paintInto(painter, rect().adjusted(0, heading, 0, 0), m_state.isFollowing());
    painter.setFont(theme::font(0.95, QFont::DemiBold));
    painter.drawText(QRect(0, 0, width(), heading), Qt::AlignVCenter, Tr::tr("Paused"));
}

void TrendLegend::paintInto(QPainter &painter, const QRect &area, bool withValues) const
{
    painter.setFont(theme::font(0.95));
    painter.setPen(theme::frame().text);
    const std::vector<Curve> &curves = m_state.curves();
    if (curves.empty())
        painter.drawText(area, Qt::TextWordWrap, Tr::tr("No channel is ticked for this chart."));

    const int count = static_cast<int>(curves.size());
    const int lineHeight = std::clamp(area.height() / std::max(count, 1), theme::em(1.1), theme::em(1.7));
    const int fitting =
        count * lineHeight <= area.height() ? count : std::max(0, area.height() / lineHeight - 1);
    QRect line(area.left() + theme::em(1.2), area.top(), area.width() - theme::em(1.2), lineHeight);
    for (const Curve &curve : std::span(curves).first(fitting)) {
        const QString value = withValues ? presentValue(curve.series) : curve.series.channel.item.unit;
        const int room = line.width() - painter.fontMetrics().horizontalAdvance(value) - theme::gap();
        if (m_state.view().kind == ChartView::Kind::Xy && &curve == m_state.xCurve())
            painter.drawText(line.translated(-theme::em(1.2), 0), Qt::AlignVCenter, "X");
        else
            painter.fillRect(area.left(), line.center().y(), theme::em(0.8), 3, curve.colour);
        painter.drawText(line, Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(curve.label, Qt::ElideMiddle, room));
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight | Qt::TextSingleLine, value);
        line.translate(0, lineHeight);
    }
    if (fitting < count)
        painter.drawText(line, Qt::AlignVCenter, Tr::tr("%1 more").arg(count - fitting));
}

} // namespace rigdeck
