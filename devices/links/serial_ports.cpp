#include "devices/links/serial_ports.h"

#include "devices/model/tr.h"

#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>

namespace rigdeck {

QString explainSerialFailure(const QString &name, const QSerialPort *port, const QString &reason)
{
    const QFileInfo file(name);
    if (file.isAbsolute() && !file.exists())
        return Tr::tr("There is no serial port %1. Plug the adapter in, or correct the name.").arg(name);
    if (file.isAbsolute() && !file.isWritable()) {
        return Tr::tr("No permission to use %1. Join the dialout group and log in again: sudo usermod -aG "
                      "dialout $USER")
            .arg(name);
    }
    if (port && port->error() == QSerialPort::PermissionError)
        return Tr::tr("%1 is in use by another program.").arg(name);
    return Tr::tr("%1 failed: %2").arg(name, reason);
}

QStringList serialPortNames()
{
    QStringList names;
    for (const QSerialPortInfo &port : QSerialPortInfo::availablePorts())
        names << port.systemLocation();
    return names;
}

} // namespace rigdeck
