#pragma once

#include "devices/session/device_model.h"

#include <QPushButton>

namespace rigdeck {

// A button with a menu of an item's choices, which itemControl() creates when they do not fit as buttons.
// Unlike a combo box it sends nothing for a wheel or an arrow key, and it shows the instrument's value rather
// than the last one picked.
class ChoiceMenu : public QPushButton
{
    Q_OBJECT

public:
    explicit ChoiceMenu(const BoundItem &bound);
};

} // namespace rigdeck
