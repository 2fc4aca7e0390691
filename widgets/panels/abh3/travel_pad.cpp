#include "widgets/panels/abh3/travel_pad.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"

#include <QPainter>

#include <cmath>

namespace rigdeck::abh3 {
namespace {

constexpr double padScaleStep = 500;

} // namespace

TravelPad::TravelPad(DeviceModel &device) : m_travel(device, "speed_y"), m_turn(device, "speed_x")
{
    setAccessibleName(Tr::tr("Travel and turn"));
    setMinimumSize(theme::em(20), theme::em(18));
    follow(*this, device, [this] { update(); });
}

void TravelPad::paintEvent(QPaintEvent * /*event*/)
{
    double largest = 1;
    for (const BoundItem &speed : {m_travel, m_turn})
        largest = std::max({largest, -speed.state().extremes.min, speed.state().extremes.max});
    const double scale = std::ceil(largest / padScaleStep) * padScaleStep;
    const double reach = std::min(width() - theme::em(11), height() - theme::em(4)) / 2.0;

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());
    painter.setPen(QPen(theme::displayTrack, 1.5));
    for (const double size : {reach, reach / 2})
        painter.drawRoundedRect(QRectF(-size, -size, 2 * size, 2 * size), theme::radius(), theme::radius());
    painter.drawLine(QPointF(-reach, 0), QPointF(reach, 0));
    painter.drawLine(QPointF(0, -reach), QPointF(0, reach));

    painter.setFont(theme::font(0.9));
    painter.setPen(theme::displayQuiet);
    const auto label = [&](QPointF centre, const QString &text) {
        painter.drawText(QRectF(centre, centre), Qt::AlignCenter | Qt::TextDontClip, text.arg(scale));
    };
    label({0, -reach - theme::em(1)}, "Y +%1");
    label({0, reach + theme::em(1)}, "Y −%1");
    label({reach + theme::em(2.7), 0}, "X +%1");
    label({-reach - theme::em(2.7), 0}, "X −%1");

    if (!std::isfinite(m_travel.value()) || !std::isfinite(m_turn.value()))
        return;
    const QPointF point = QPointF(m_turn.value(), -m_travel.value()) * reach / scale;
    painter.setPen(QPen(theme::displayAccent, 3, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(), point);
    painter.setBrush(theme::displayText);
    painter.drawEllipse(point, theme::em(0.5), theme::em(0.5));
}

} // namespace rigdeck::abh3
