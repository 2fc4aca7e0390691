#pragma once

#include "devices/session/device_model.h"
#include "widgets/controls/layout.h"

// Controls chosen from the item table, for the tabs behind a front panel.
namespace rigdeck {

// A caption, the control or value that suits the item, and a hint.
QLayout *itemControl(const BoundItem &bound);
// Returns a titled card with an itemControl() for each name. Names that this instrument lacks are skipped.
QFrame *section(const QString &title, DeviceModel &device, const QStringList &names, int columns = 4);
// A display with a flag word's value and a lamp for each of its flags.
QFrame *flagDisplay(const BoundItem &word, int columns = 6);

} // namespace rigdeck
