#pragma once

#include "devices/session/device_model.h"

#include <QPushButton>

namespace rigdeck {

// A button on an instrument's panel that writes one fixed value, so a double click cannot undo itself. It is
// lit when the instrument has that value, not when it has been pressed.
class CommandButton : public QPushButton
{
    Q_OBJECT

public:
    CommandButton(const BoundItem &bound, double value, const QString &text);
    // Creates the button for an action item, with the item's label as its text.
    explicit CommandButton(const BoundItem &action);

    bool isLit() const { return m_bound.value() == m_value; }

private:
    void refresh();

    BoundItem m_bound;
    double m_value;
    bool m_pressed = false; // the newest pending write is this button's
};

// A caption, a button for each value of a choice or a switch, and a hint.
QLayout *choiceControl(const BoundItem &bound, const QString &caption = {});

} // namespace rigdeck
