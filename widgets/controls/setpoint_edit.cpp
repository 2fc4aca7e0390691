#include "widgets/controls/setpoint_edit.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/theme.h"

#include <QKeyEvent>

namespace rigdeck {

SetpointEdit::SetpointEdit(const BoundItem &bound)
    : m_bound(bound), m_hint(new WriteHint(bound, [this] { return hintText(); }))
{
    setObjectName(bound.fullName());
    setAccessibleName(bound.item().label);
    setAlignment(Qt::AlignRight);
    setFont(theme::digitFont(1.1));
    // A number that has lost its first digits would mislead, so a narrow page scrolls instead.
    setMinimumWidth(fontMetrics().horizontalAdvance(withUnit("-0000.0", bound.item().unit)) + theme::em(1.5));
    follow(*this, bound.device(), [this] { refresh(); });
    connect(this, &QLineEdit::textEdited, this, [this] {
        m_isDraft = true;
        m_hint->setProblem({});
        refresh();
    });
}

void SetpointEdit::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        send();
    else if (event->key() == Qt::Key_Escape)
        revert();
    else
        QLineEdit::keyPressEvent(event);
}

// The first click selects everything, so that typing replaces the value instead of adding digits to it.
void SetpointEdit::mousePressEvent(QMouseEvent *event)
{
    if (!m_isDraft && !hasSelectedText())
        selectAll();
    else
        QLineEdit::mousePressEvent(event);
}

void SetpointEdit::refresh()
{
    const ItemState &state = m_bound.state();
    const bool possible = state.rules.obstacle.isEmpty();
    if (!possible) {
        m_isDraft = false; // unsent text is discarded when writing becomes impossible
        clearFocus();
    }
    setEnabled(possible);
    if (m_isDraft) {
        theme::setLook(*this, "draft");
        return;
    }
    theme::setLook(*this, state.pendingWrites > 0 ? "pending" : "");
    if (const QString value = shownWithUnit(m_bound); state.pendingWrites == 0 && value != text()) {
        setText(value);
        if (hasFocus())
            selectAll();
    }
}

void SetpointEdit::send()
{
    if (!m_isDraft)
        return;
    const tl::expected<double, QString> value = parseValue(m_bound.item(), text());
    const std::optional<Range> &range = m_bound.state().rules.range;
    if (!value) {
        m_hint->setProblem(value.error());
    } else if (range && !range->contains(*value)) {
        m_hint->setProblem(Tr::tr("Outside the range of %1.").arg(allowedText()));
    } else {
        m_isDraft = false;
        selectAll();
        m_bound.device().request(m_bound.id(), *value);
    }
}

void SetpointEdit::revert()
{
    m_isDraft = false;
    m_hint->setProblem({});
    refresh();
}

QString SetpointEdit::hintText() const
{
    if (!m_isDraft && m_bound.isOutsideLimit())
        return theme::marked(Severity::Warning, Tr::tr("Outside the rig's limit of %1.").arg(allowedText()));
    return m_isDraft ? Tr::tr("Now %1 · Enter sends, Esc reverts").arg(shownWithUnit(m_bound))
                     : allowedText();
}

QString SetpointEdit::allowedText() const
{
    const ItemRules &rules = m_bound.state().rules;
    return rules.range ? rangeText(*rules.range, rules.decimals, m_bound.item().unit)
                       : Tr::tr("The instrument checks the range");
}

QLayout *setpointControl(const BoundItem &bound, const QString &caption)
{
    auto *edit = new SetpointEdit(bound);
    return column(
        {new TextLabel(caption.isEmpty() ? bound.item().label : caption, "quiet"), edit, edit->hint()},
        theme::em(0.2));
}

} // namespace rigdeck
