#pragma once

class QWidget;

namespace rigdeck::cutc16 {

// The unit's DIP switches, drawn, beside what they mean. Either side can be changed.
QWidget *createSwitchCalculator();

} // namespace rigdeck::cutc16
