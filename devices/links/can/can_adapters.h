#pragma once

#include "devices/links/can/can_settings.h"

#include <QCanBusDevice>
#include <tl/expected.hpp>

namespace rigdeck {

bool isSocketCan(const CanSettings &settings);
// Creates the plugin's device, configured but not connected.
tl::expected<std::unique_ptr<QCanBusDevice>, QString> createCanDevice(const CanSettings &settings);

// These list the plugins and interfaces of this computer. Both may be called from any thread, and
// canInterfaces() may be slow.
QStringList canPlugins();
QStringList canInterfaces(const QString &plugin);

} // namespace rigdeck
