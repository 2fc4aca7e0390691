#include "widgets/controls/command_button.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/theme.h"
#include "widgets/controls/write_hint.h"

namespace rigdeck {

CommandButton::CommandButton(const BoundItem &bound, double value, const QString &text)
    : QPushButton(plainCaption(text)), m_bound(bound), m_value(value)
{
    setObjectName(bound.fullName() + '=' + plainText(bound.item(), value, 0));
    setAccessibleName(text == bound.item().label ? text : bound.item().label + ": " + text);
    // A click must not give the button the focus, or the space bar would repeat the command.
    setFocusPolicy(Qt::TabFocus);
    follow(*this, bound.device(), [this] { refresh(); });
    connect(&bound.device(), &DeviceModel::writeRequested, this, [this](const Command &command) {
        if (command.item == m_bound.id())
            m_pressed = command.value == m_value;
    });
    // The second half of a double click is dropped, unless it switches off: that is never wrong to repeat.
    connect(this, &QPushButton::clicked, this, [this] {
        if (!m_pressed || m_bound.state().pendingWrites == 0 || m_bound.item().isSwitchedOffBy(m_value))
            m_bound.device().request(m_bound.id(), m_value);
    });
}

CommandButton::CommandButton(const BoundItem &action) : CommandButton(action, 1, action.item().label) {}

void CommandButton::refresh()
{
    const ItemState &state = m_bound.state();
    const bool switchesOff = m_bound.item().type == ValueType::Switch && m_value == 0;
    const QString &obstacle = switchesOff ? state.rules.offObstacle : state.rules.obstacle;
    m_pressed = m_pressed && state.pendingWrites > 0;
    // When a focused button is disabled, Qt passes the focus on, perhaps to the button that switches on.
    if (!obstacle.isEmpty() && hasFocus())
        clearFocus();
    setEnabled(obstacle.isEmpty());
    if (accessibleDescription() != obstacle) {
        setAccessibleDescription(obstacle);
        setToolTip(plainToolTip(obstacle));
    }
    if (m_pressed)
        theme::setLook(*this, "pending");
    else
        theme::setLook(*this, isLit() ? "active" : "");
}

QLayout *choiceControl(const BoundItem &bound, const QString &caption)
{
    const Item &item = bound.item();
    std::vector<Cell> buttons;
    if (item.type == ValueType::Switch) {
        buttons.emplace_back(new CommandButton(bound, 1, Tr::tr("On")));
        buttons.emplace_back(new CommandButton(bound, 0, Tr::tr("Off")));
    }
    for (const int value : item.namedChoices())
        buttons.emplace_back(new CommandButton(bound, value, item.choices[value].label));
    return column({new TextLabel(caption.isEmpty() ? item.label : caption, "quiet"),
                   row(buttons, theme::em(0.25)), new WriteHint(bound)},
                  theme::em(0.2));
}

} // namespace rigdeck
