#include "devices/links/can/can_adapters.h"

#include "devices/links/can/slcan_device.h"
#include "devices/links/serial_ports.h"
#include "devices/model/tr.h"

#include <QCanBus>
#include <QNetworkInterface>
#include <QVariant>

#include <mutex>

namespace rigdeck {
namespace {

constexpr const char *slcanPlugin = "slcan";

// QCanBus loads its plugins on first use, without a lock of its own.
std::unique_lock<std::mutex> lockPlugins()
{
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

} // namespace

bool isSocketCan(const CanSettings &settings)
{
    return settings.plugin == "socketcan";
}

QStringList canPlugins()
{
    const auto lock = lockPlugins();
    QStringList names;
    for (const QString &name : QCanBus::instance()->plugins())
        names << name;
    return names << slcanPlugin;
}

QStringList canInterfaces(const QString &plugin)
{
    if (plugin == slcanPlugin)
        return serialPortNames();
    QStringList names;
    // Qt's SocketCAN plugin would leave out an interface that is down.
    if (plugin == "socketcan") {
        for (const QNetworkInterface &each : QNetworkInterface::allInterfaces()) {
            if (each.type() == QNetworkInterface::CanBus)
                names << each.name();
        }
        return names;
    }
    const auto lock = lockPlugins();
    for (const QCanBusDeviceInfo &device : QCanBus::instance()->availableDevices(plugin))
        names << device.name();
    return names;
}

tl::expected<std::unique_ptr<QCanBusDevice>, QString> createCanDevice(const CanSettings &settings)
{
    if (const QStringList plugins = canPlugins(); !plugins.contains(settings.plugin)) {
        return tl::unexpected(Tr::tr("There is no CAN plugin “%1”. This computer has: %2.")
                                  .arg(settings.plugin, plugins.join(", ")));
    }
    const auto lock = lockPlugins();
    QString error;
    std::unique_ptr<QCanBusDevice> device(
        settings.plugin == slcanPlugin
            ? new SlcanDevice(settings.interface)
            : QCanBus::instance()->createDevice(settings.plugin, settings.interface, &error));
    if (!device || device->error() != QCanBusDevice::NoError) {
        return tl::unexpected(
            Tr::tr("Cannot open %1: %2").arg(settings.interface, device ? device->errorString() : error));
    }
    // Qt's SocketCAN plugin would set 500 kbit/s unasked, on a bus that other programs may be using.
    // An empty value removes that default. Other adapters belong to us alone and must be told the rate.
    if (isSocketCan(settings)) {
        device->setConfigurationParameter(QCanBusDevice::BitRateKey, QVariant());
        device->setConfigurationParameter(
            QCanBusDevice::ErrorFilterKey,
            QVariant::fromValue(QCanBusFrame::FrameErrors(QCanBusFrame::AnyError)));
    } else if (settings.bitRate) {
        device->setConfigurationParameter(QCanBusDevice::BitRateKey, *settings.bitRate);
    }
    // For these two plugins, CanFdKey only lets long frames through, and changes nothing on the bus.
    if (isSocketCan(settings) || settings.plugin == "virtualcan") {
        device->setConfigurationParameter(QCanBusDevice::CanFdKey, true);
    } else if (settings.dataBitRate) {
        device->setConfigurationParameter(QCanBusDevice::CanFdKey, true);
        device->setConfigurationParameter(QCanBusDevice::DataBitRateKey, *settings.dataBitRate);
    }
    return device;
}

} // namespace rigdeck
