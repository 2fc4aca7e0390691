#include "widgets/controls/meter.h"

#include "devices/model/value_text.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"

#include <QPainter>

#include <cmath>

namespace rigdeck {
namespace {

Range scaleFor(const Meter::Marks &marks, double value)
{
    Range scale = marks.usual;
    const double margin = (scale.max - scale.min) / 8;
    for (const double each : {value, marks.min, marks.max, marks.low, marks.high}) {
        if (std::isfinite(each))
            scale = {std::max(0.0, std::min(scale.min, each - margin)), std::max(scale.max, each + margin)};
    }
    return scale;
}

} // namespace

Meter::Meter(const BoundItem &bound, std::function<Marks()> marks) : m_bound(bound), m_marks(std::move(marks))
{
    setObjectName(bound.fullName());
    setAccessibleName(bound.item().label);
    setFixedHeight(theme::em(2.2));
    follow(*this, bound.device(), [this] { update(); });
}

void Meter::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF track(2, theme::em(0.35), width() - 4, theme::em(0.45));
    painter.fillRect(track, theme::displayTrack);
    const Marks marks = m_marks();
    const double value = m_bound.value();
    const Range scale = scaleFor(marks, value);
    if (!(scale.max > scale.min))
        return;

    const auto xOf = [&](double at) {
        return track.left() + track.width() * (at - scale.min) / (scale.max - scale.min);
    };
    const auto drawTick = [&](double at, const QColor &colour, double thickness, double reach) {
        if (std::isfinite(at))
            painter.fillRect(
                QRectF(xOf(at) - thickness / 2, track.top() - reach, thickness, track.height() + 2 * reach),
                colour);
    };
    painter.setFont(theme::font(0.8));
    for (const auto &[threshold, sign] : {std::pair(marks.low, "< "), std::pair(marks.high, "> ")}) {
        if (!std::isfinite(threshold))
            continue;
        const double end = threshold == marks.high ? track.right() : track.left();
        painter.fillRect(
            QRectF(QPointF(xOf(threshold), track.top()), QPointF(end, track.bottom())).normalized(),
            QBrush(theme::displayQuiet, Qt::BDiagPattern));
        drawTick(threshold, theme::displayQuiet, 1.5, theme::em(0.25));
        const QString text =
            sign + withUnit(roundedText(threshold, m_bound.state().rules.decimals), m_bound.item().unit);
        const double length = painter.fontMetrics().horizontalAdvance(text);
        painter.setPen(theme::displayQuiet);
        painter.drawText(
            QPointF(std::max(0.0, std::min(xOf(threshold) - length / 2, width() - length)), height() - 2),
            text);
    }
    if (marks.min <= marks.max)
        painter.fillRect(
            QRectF(QPointF(xOf(marks.min), track.top()), QPointF(xOf(marks.max), track.bottom())),
            theme::displayAccent.darker(170));
    drawTick(marks.min, theme::displayAccent, 1.5, theme::em(0.15));
    drawTick(marks.max, theme::displayAccent, 1.5, theme::em(0.15));
    drawTick(value, value < marks.low || value > marks.high ? theme::amber : theme::displayText, 2.5,
             theme::em(0.35));
}

} // namespace rigdeck
