#include "devices/links/can/can_adapters.h"

#include "devices/links/can/can_plugin_traits.h"
#include "devices/links/can/slcan_device.h"
#include "devices/links/serial_ports.h"
#include "devices/model/tr.h"

#include <QCanBus>
#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QNetworkInterface>
#include <QSocketNotifier>
#include <QThread>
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

// The keys go in this order, because PEAK's plugin checks the rates by whether CAN FD is on.
void configure(QCanBusDevice &device, const CanSettings &settings)
{
    // For these two plugins, CanFdKey only lets long frames through, and changes nothing on the bus.
    const bool isSystemBus = isSocketCan(settings) || settings.plugin == "virtualcan";
    if (isSystemBus || settings.dataBitRate)
        device.setConfigurationParameter(QCanBusDevice::CanFdKey, true);
    // Qt's SocketCAN plugin would set 500 kbit/s unasked, on a bus that other programs may be using.
    // An empty value removes that default. Other adapters belong to us alone and must be told the rate.
    if (isSocketCan(settings)) {
        device.setConfigurationParameter(QCanBusDevice::BitRateKey, QVariant());
        device.setConfigurationParameter(
            QCanBusDevice::ErrorFilterKey,
            QVariant::fromValue(QCanBusFrame::FrameErrors(QCanBusFrame::AnyError)));
    } else if (const std::optional<int> rate = settings.bitRate) {
        const std::map<int, int> &rates = CanPluginTraits::of(settings.plugin).bitRates;
        device.setConfigurationParameter(QCanBusDevice::BitRateKey,
                                         rates.contains(*rate) ? rates.at(*rate) : *rate);
    }
    if (settings.dataBitRate && !isSystemBus)
        device.setConfigurationParameter(QCanBusDevice::DataBitRateKey, *settings.dataBitRate);
}

// The J2534 plugin ends its thread only when it is closed, and deleting it with that thread running aborts
// the program. It reports a failure to open just before it would become unclosable.
void closeAfterFailedOpening(QCanBusDevice *device)
{
    QObject::connect(
        device, &QCanBusDevice::errorOccurred, device, [device](QCanBusDevice::CanBusError error) {
            if (error == QCanBusDevice::ConnectionError && device->state() == QCanBusDevice::ConnectingState)
                device->disconnectDevice();
        });
}

// If the bus thread ends first, the device gets a second to close. One that hangs is left undeleted.
void deleteOnceClosed(QCanBusDevice *device)
{
    const auto isClosed = [device] { return device->state() == QCanBusDevice::UnconnectedState; };
    QObject::connect(device, &QCanBusDevice::stateChanged, device, [device, isClosed] {
        if (isClosed())
            device->deleteLater();
    });
    QObject::connect(
        QThread::currentThread(), &QThread::finished, device,
        [device, isClosed] {
            for (const QDeadlineTimer deadline(1s); !isClosed() && !deadline.hasExpired(); QThread::msleep(2))
                QCoreApplication::sendPostedEvents(device, QEvent::MetaCall);
        },
        Qt::DirectConnection);
}

} // namespace

void CloseCanDevice::operator()(QCanBusDevice *device) const
{
    device->disconnect();
    // The SocketCAN plugin would go on watching its closed descriptor, which may be reused.
    for (QSocketNotifier *notifier : device->findChildren<QSocketNotifier *>(Qt::FindDirectChildrenOnly))
        notifier->setEnabled(false);
    const bool hasOwnThread = CanPluginTraits::of(device->objectName()).hasOwnThread;
    if (device->state() == QCanBusDevice::ConnectedState || device->state() == QCanBusDevice::ConnectingState)
        device->disconnectDevice();
    if (hasOwnThread && device->state() != QCanBusDevice::UnconnectedState)
        deleteOnceClosed(device);
    else
        device->deleteLater();
}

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

tl::expected<CanDevicePointer, QString> createCanDevice(const CanSettings &settings)
{
    if (const QStringList plugins = canPlugins(); !plugins.contains(settings.plugin)) {
        return tl::unexpected(Tr::tr("There is no CAN plugin “%1”. This computer has: %2.")
                                  .arg(settings.plugin, plugins.join(", ")));
    }
    if (const QString problem = rateProblemOf(settings); !problem.isEmpty())
        return tl::unexpected(problem);
    const auto lock = lockPlugins();
    // The virtual bus's plugin looks up no host names.
    const QString interface = QString(settings.interface).replace("tcp://localhost", "tcp://127.0.0.1");
    QString error;
    CanDevicePointer device(settings.plugin == slcanPlugin
                                ? new SlcanDevice(interface)
                                : QCanBus::instance()->createDevice(settings.plugin, interface, &error));
    if (device && device->error() == QCanBusDevice::NoError)
        configure(*device, settings);
    if (!device || device->error() != QCanBusDevice::NoError) {
        return tl::unexpected(
            Tr::tr("Cannot open %1: %2").arg(settings.interface, device ? device->errorString() : error));
    }
    device->setObjectName(settings.plugin);
    if (CanPluginTraits::of(settings.plugin).hasOwnThread)
        closeAfterFailedOpening(device.get());
    return device;
}

} // namespace rigdeck
