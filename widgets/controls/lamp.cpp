#include "widgets/controls/lamp.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"

#include <QPainter>

namespace rigdeck {
namespace {

QFont lampFont()
{
    return theme::font(0.85, QFont::DemiBold);
}

QColor fillOf(Lamp::Tone tone)
{
    switch (tone) {
    case Lamp::Tone::Live:
        return theme::green;
    case Lamp::Tone::Warning:
        return theme::amber;
    case Lamp::Tone::Fault:
        return theme::red;
    case Lamp::Tone::Plain:
        break;
    }
    return theme::displayText;
}

Lamp::Tone toneOf(const DeviceStatus &status)
{
    const Severity severity = statusSeverity(status);
    if (severity == Severity::Normal)
        return status.condition.energised ? Lamp::Tone::Live : Lamp::Tone::Plain;
    return severity == Severity::Warning ? Lamp::Tone::Warning : Lamp::Tone::Fault;
}

} // namespace

Lamp::Lamp(const DeviceModel &device, const QString &text, Tone tone, const std::function<bool()> &isLit)
{
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    change(text, tone, false);
    follow(*this, device, [this, &device, isLit] { change(m_text, m_tone, device.isOnline() && isLit()); });
}

Lamp::Lamp(const DeviceModel &device)
{
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    follow(*this, device, [this, &device] {
        const DeviceStatus &status = device.status();
        change(theme::marked(statusSeverity(status), statusSummary(status).toUpper()), toneOf(status),
               device.isOnline() || !status.problem.isEmpty());
    });
}

QSize Lamp::sizeHint() const
{
    return {QFontMetrics(lampFont()).horizontalAdvance(m_text) + theme::em(1.3), theme::em(1.55)};
}

void Lamp::change(const QString &text, Tone tone, bool lit)
{
    if (text == m_text && tone == m_tone && lit == m_lit)
        return;
    m_text = text;
    m_tone = tone;
    m_lit = lit;
    setAccessibleName(text);
    setAccessibleDescription(lit ? Tr::tr("On") : Tr::tr("Off"));
    updateGeometry();
    update();
}

void Lamp::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(m_lit ? fillOf(m_tone) : theme::displayTrack);
    painter.setBrush(m_lit ? QBrush(fillOf(m_tone)) : QBrush());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    const QColor onFill = m_tone == Tone::Fault ? theme::onColour : theme::display;
    painter.setPen(m_lit ? onFill : theme::displayDim);
    painter.setFont(lampFont());
    painter.drawText(rect(), Qt::AlignCenter,
                     painter.fontMetrics().elidedText(m_text, Qt::ElideMiddle, width()));
}

} // namespace rigdeck
