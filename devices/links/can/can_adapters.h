#pragma once

#include "devices/links/can/can_settings.h"

#include <QCanBusDevice>
#include <tl/expected.hpp>

namespace rigdeck {

// A std::unique_ptr deleter that closes a CAN device, and deletes it as soon as its plugin allows.
struct CloseCanDevice
{
    void operator()(QCanBusDevice *device) const;
};
using CanDevicePointer = std::unique_ptr<QCanBusDevice, CloseCanDevice>;

bool isSocketCan(const CanSettings &settings);
// Creates the plugin's device, configured but not connected.
tl::expected<CanDevicePointer, QString> createCanDevice(const CanSettings &settings);

// These list the plugins and interfaces of this computer. Both may be called from any thread, and
// canInterfaces() may be slow.
QStringList canPlugins();
QStringList canInterfaces(const QString &plugin);

} // namespace rigdeck
