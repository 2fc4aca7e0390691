#pragma once

#include "devices/links/can/can_settings.h"

#include <QCanBusDevice>
#include <tl/expected.hpp>

namespace rigdeck {

bool isSocketCan(const CanSettings &settings);
// A plugin's device, configured but not connected.
tl::expected<std::unique_ptr<QCanBusDevice>, QString> createCanDevice(const CanSettings &settings);

// What this computer has. Both may be called from any thread, and the second may be slow.
QStringList canPlugins();
QStringList canInterfaces(const QString &plugin);

} // namespace rigdeck
