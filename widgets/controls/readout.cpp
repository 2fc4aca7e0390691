#include "widgets/controls/readout.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"

#include <QPainter>

namespace rigdeck {
namespace {

QColor colourOf(Quality quality, Severity alarm)
{
    if (quality == Quality::Valid && alarm != Severity::Normal)
        return alarm == Severity::Fault ? theme::red.lighter(140) : theme::amber;
    if (quality == Quality::Valid)
        return theme::displayText;
    return quality == Quality::Invalid ? theme::amber : theme::displayDim;
}

double digitScale(Readout::Size size)
{
    if (size == Readout::Size::Inline)
        return 1.4;
    return size == Readout::Size::Large ? 3.4 : 1.85;
}

} // namespace

Readout::Readout(const BoundItem &bound, Size size, const QString &label)
    : m_bound(bound), m_isInline(size == Size::Inline), m_label(label.isEmpty() ? bound.item().label : label),
      m_digitFont(theme::digitFont(digitScale(size))),
      m_unitFont(theme::font(size == Size::Large ? 1.35 : 1)), m_smallFont(theme::font(0.9))
{
    setObjectName(bound.fullName());
    setAccessibleName(bound.item().label);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    follow(*this, bound.device(), [this] { refresh(); });
}

Readout *Readout::withCaption(Caption caption)
{
    m_caption = std::move(caption);
    return this;
}

Readout *Readout::withoutLabel()
{
    m_label.clear();
    return this;
}

void Readout::rebind(const BoundItem &bound, const QString &label)
{
    m_bound = bound;
    m_label = label;
    setAccessibleName(label);
    refresh();
}

QSize Readout::sizeHint() const
{
    const int lines = (m_label.isEmpty() || m_isInline ? 0 : 1) + (m_caption ? 1 : 0);
    return {QFontMetrics(m_digitFont).horizontalAdvance("-00000.0") + theme::em(2),
            lines * lineHeight() + digitsHeight()};
}

QSize Readout::minimumSizeHint() const
{
    return {sizeHint().width() / 2, sizeHint().height()};
}

void Readout::refresh()
{
    Shown shown{m_label, shownValue(m_bound), ageText(m_bound), m_bound.state().quality,
                m_bound.state().rules.alarm};
    if (!m_caption && !shown.caption.isEmpty())
        shown.label += " · " + shown.caption;
    else if (m_caption && shown.caption.isEmpty())
        shown.caption = m_caption();
    if (std::exchange(m_shown, shown) == shown)
        return;
    setAccessibleDescription(shownWithUnit(m_bound));
    update();
}

void Readout::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const auto drawLine = [&](int top, const QString &text) {
        painter.setFont(m_smallFont);
        painter.setPen(theme::displayQuiet);
        painter.drawText(QRect(0, top, width(), lineHeight()),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, width()));
    };
    const int top = m_label.isEmpty() || m_isInline ? 0 : lineHeight();
    // If the label and a stale value's age do not fit, the age is left out: the dashes still show staleness.
    if (top > 0)
        drawLine(0, QFontMetrics(m_smallFont).horizontalAdvance(m_shown.label) <= width() ? m_shown.label
                                                                                          : m_label);
    if (m_caption)
        drawLine(top + digitsHeight(), m_shown.caption);

    const int baseline = top + (digitsHeight() + QFontMetrics(m_digitFont).capHeight()) / 2;
    const bool invalid = m_shown.quality == Quality::Invalid;
    int right = width();
    if (const QString &unit = m_bound.item().unit; !invalid && !unit.isEmpty()) {
        painter.setFont(m_unitFont);
        painter.setPen(theme::displayQuiet);
        right -= painter.fontMetrics().horizontalAdvance(unit) + 1;
        painter.drawText(right, baseline, unit);
        right -= theme::em(0.4);
    }
    // A number that lost digits would mislead, so one that does not fit is drawn smaller.
    const QString digits = theme::marked(invalid ? Severity::Warning : m_shown.alarm, m_shown.value);
    QFont font = m_digitFont;
    const int needed = QFontMetrics(font).horizontalAdvance(digits);
    if (needed > right)
        font.setPointSizeF(std::max(1.0, font.pointSizeF() * 0.95 * right / needed));
    painter.setFont(font);
    painter.setPen(colourOf(m_shown.quality, m_shown.alarm));
    right -= painter.fontMetrics().horizontalAdvance(digits);
    painter.drawText(right, baseline, digits);
    if (m_isInline) {
        painter.setFont(m_smallFont);
        painter.setPen(theme::displayQuiet);
        painter.drawText(
            0, baseline,
            painter.fontMetrics().elidedText(m_shown.label, Qt::ElideRight, right - theme::em(0.4)));
    }
}

int Readout::lineHeight() const
{
    return theme::em(1.35);
}

int Readout::digitsHeight() const
{
    return qRound(QFontMetrics(m_digitFont).capHeight() * 1.55);
}

Readout::Caption extremesOf(const BoundItem &bound)
{
    return [bound] {
        const Summary &extremes = bound.state().extremes;
        if (!extremes.hasValues())
            return QString();
        const int decimals = bound.state().rules.decimals;
        return Tr::tr("min %1 · max %2")
            .arg(roundedText(extremes.min, decimals), roundedText(extremes.max, decimals));
    };
}

} // namespace rigdeck
