#pragma once

#include "app/rig/rig.h"

#include <QWidget>

namespace rigdeck {

// The overview and one panel an instrument, of which the caller shows one at a time.
std::vector<QWidget *> createRigPages(const Rig &rig);
// What the window holds while no rig is open.
QWidget *createStartPage(const std::function<void()> &tryDemo, const std::function<void()> &openRig);

} // namespace rigdeck
