#include "widgets/controls/hold_button.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/theme.h"
#include "widgets/controls/write_hint.h"

#include <QApplication>
#include <QKeyEvent>

namespace rigdeck {

HoldButton::HoldButton(const BoundItem &bound, Direction direction)
    : QPushButton(direction == Direction::Forward ? "+ ▶" : "◀ −"), m_bound(bound), m_direction(direction)
{
    const bool forward = direction == Direction::Forward;
    setObjectName(bound.fullName() + (forward ? "=forward" : "=backward"));
    setAccessibleName(bound.item().label + ": " + (forward ? Tr::tr("forward") : Tr::tr("backward")));
    setFocusPolicy(Qt::TabFocus);
    follow(*this, bound.device(), [this] { refresh(); });
    // A menu that opens swallows the mouse release, and Qt then leaves the button down.
    m_heartbeat.callOnTimeout(this, [this] {
        isDown() && !QApplication::activePopupWidget() ? m_bound.device().hold(true) : end();
    });
    connect(this, &QPushButton::released, this, &HoldButton::end);
}

// A jog starts from input events, because the pressed() signal also comes from click() and from sliding back
// onto the button.
bool HoldButton::event(QEvent *event)
{
    const bool wasDown = isDown();
    const bool handled = QPushButton::event(event);
    const QEvent::Type type = event->type();
    const bool isPress = type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick ||
                         (type == QEvent::KeyPress && !static_cast<QKeyEvent *>(event)->isAutoRepeat());
    if (isPress && !wasDown && isDown())
        begin();
    else if (type == QEvent::Hide || type == QEvent::FocusOut || type == QEvent::WindowDeactivate ||
             type == QEvent::WindowBlocked)
        end();
    return handled;
}

double HoldButton::speed() const
{
    const Range range = m_bound.state().rules.range.value_or(Range());
    return m_direction == Direction::Forward ? std::max(range.max, 0.0) : std::min(range.min, 0.0);
}

void HoldButton::refresh()
{
    QString obstacle = m_bound.state().rules.obstacle;
    if (obstacle.isEmpty() && speed() == 0)
        obstacle = Tr::tr("The rig's limits forbid this direction.");
    if (!obstacle.isEmpty()) {
        end();
        clearFocus();
    }
    setEnabled(obstacle.isEmpty());
    setToolTip(plainToolTip(obstacle));
    theme::setLook(*this, m_bound.value() * speed() > 0 ? "active" : "");
}

void HoldButton::begin()
{
    if (!m_bound.device().requestHold(m_bound.id()))
        return setDown(false);
    m_heartbeat.start(40ms);
    m_bound.device().hold(true);
    m_bound.device().write(m_bound.id(), speed(), Origin::Window);
}

void HoldButton::end()
{
    if (!m_heartbeat.isActive())
        return;
    m_heartbeat.stop();
    setDown(false);
    m_bound.device().hold(false);
}

QLayout *jogControl(const BoundItem &bound)
{
    auto *hint = new WriteHint(bound, [bound] {
        const Range range = bound.state().rules.range.value_or(Range());
        return Tr::tr("%1 while held")
            .arg(withUnit(plainText(bound.item(), std::max(range.max, -range.min), 0), bound.item().unit));
    });
    return column({new TextLabel(bound.item().label, "quiet"),
                   row({new HoldButton(bound, HoldButton::Direction::Backward),
                        new HoldButton(bound, HoldButton::Direction::Forward)},
                       theme::em(0.25)),
                   hint},
                  theme::em(0.2));
}

} // namespace rigdeck
