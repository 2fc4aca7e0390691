#include "widgets/controls/gauge.h"

#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"

#include <QPainter>

#include <cmath>

namespace rigdeck {
namespace {

constexpr double sweepDegrees = 120; // to either side
constexpr int qtArcUnits = 16;
constexpr double scaleStep = 1000;

} // namespace

Gauge::Gauge(const BoundItem &feedback, const BoundItem &command) : m_feedback(feedback), m_command(command)
{
    setAccessibleName(feedback.item().label);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    follow(*this, feedback.device(), [this] { update(); });
}

QSize Gauge::sizeHint() const
{
    return {theme::em(10), theme::em(8.2)};
}

double Gauge::fullScale() const
{
    const Range range = m_command.state().rules.range.value_or(Range{0, scaleStep});
    double largest = std::max({-range.min, range.max, 1.0});
    if (const std::optional<Summary> &total = m_feedback.state().history.total(); total && total->hasValues())
        largest = std::max({largest, -total->min, total->max});
    return std::ceil(largest / scaleStep) * scaleStep;
}

void Gauge::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = fullScale();
    const double thickness = theme::em(0.7);
    const double radius = theme::em(4);
    const QPointF centre(width() / 2.0, radius + thickness);
    const auto degreesOf = [&](double value) { return std::clamp(value / scale, -1.0, 1.0) * sweepDegrees; };
    const auto drawArc = [&](const QColor &colour, double from, double to) {
        painter.setPen(QPen(colour, thickness, Qt::SolidLine, Qt::FlatCap));
        painter.drawArc(QRectF(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)),
                        qRound((90 - from) * qtArcUnits), qRound((from - to) * qtArcUnits));
    };
    drawArc(theme::displayTrack, -sweepDegrees, sweepDegrees);
    if (std::isfinite(m_feedback.value()))
        drawArc(theme::displayAccent, 0, degreesOf(m_feedback.value()));

    painter.setFont(theme::font(0.8));
    painter.setPen(theme::displayQuiet);
    painter.drawText(rect(), Qt::AlignLeft | Qt::AlignBottom, QString::number(-scale));
    painter.drawText(rect(), Qt::AlignRight | Qt::AlignBottom, QString::number(scale));
    painter.drawText(rect().adjusted(0, theme::em(1.6), 0, 0), Qt::AlignHCenter | Qt::AlignTop, "0");

    if (std::isfinite(m_command.value())) {
        painter.translate(centre);
        painter.rotate(degreesOf(m_command.value()));
        painter.setPen(QPen(theme::displayText, 2));
        painter.drawLine(QPointF(0, -radius - thickness), QPointF(0, -radius + thickness));
    }
}

} // namespace rigdeck
