#pragma once

class QWidget;

namespace rigdeck::cutc16 {

// Creates a drawing of the unit's DIP switches beside a form of their settings. Editing one updates the
// other.
QWidget *createSwitchCalculator();

} // namespace rigdeck::cutc16
