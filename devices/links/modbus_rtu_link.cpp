#include "devices/links/modbus_rtu_link.h"

#include "devices/model/tr.h"

#include <QFileInfo>
#include <QModbusRtuSerialClient>
#include <QSerialPort>

namespace rigdeck {
namespace {

constexpr int addressAndCrcBytes = 3;
// A line that never falls quiet must not hold back a stop for ever.
constexpr Duration longestDrain = 1500ms;

QSerialPort::Parity qtParity(Parity parity)
{
    if (parity == Parity::None)
        return QSerialPort::NoParity;
    return parity == Parity::Even ? QSerialPort::EvenParity : QSerialPort::OddParity;
}

} // namespace

ModbusRtuLink::ModbusRtuLink(RtuSettings settings, Scheduler &scheduler)
    : ModbusLink(scheduler), m_settings(std::move(settings))
{
}

std::unique_ptr<QModbusClient> ModbusRtuLink::createClient()
{
    m_drainingSince.reset();
    auto client = std::make_unique<QModbusRtuSerialClient>();
    client->setConnectionParameter(QModbusDevice::SerialPortNameParameter, m_settings.port);
    client->setConnectionParameter(QModbusDevice::SerialBaudRateParameter, m_settings.baud);
    client->setConnectionParameter(QModbusDevice::SerialDataBitsParameter, QSerialPort::Data8);
    client->setConnectionParameter(QModbusDevice::SerialParityParameter, qtParity(m_settings.parity));
    client->setConnectionParameter(QModbusDevice::SerialStopBitsParameter, m_settings.stopBits);
    const Duration gap = m_settings.gap + m_settings.characterTime() * 7 / 2;
    client->setInterFrameDelay(toMilliseconds(gap) * 1000);

    QObject::connect(client->device(), &QIODevice::readyRead, client.get(), [this] {
        if (m_drainingSince && scheduler().now() - *m_drainingSince < longestDrain)
            queue().holdFor(m_settings.timeout);
    });
    // Once the next request has gone out, incoming bytes are its reply.
    QObject::connect(client->device(), &QIODevice::bytesWritten, client.get(),
                     [this] { m_drainingSince.reset(); });
    return client;
}

// Qt's time-out starts when the request is handed to the port and has to cover the whole reply.
Duration ModbusRtuLink::replyTimeout(const ModbusStep &step) const
{
    const int bytes = step.request.size() + step.replySize() + 2 * addressAndCrcBytes;
    return m_settings.timeout + bytes * m_settings.characterTime();
}

QString ModbusRtuLink::explainFailure(const QModbusClient &client) const
{
    const QFileInfo file(m_settings.port);
    if (file.isAbsolute() && !file.exists())
        return Tr::tr("There is no serial port %1. Plug the adapter in, or correct the name.")
            .arg(m_settings.port);
    if (file.isAbsolute() && !file.isWritable()) {
        return Tr::tr("No permission to use %1. Join the dialout group and log in again: sudo usermod -aG "
                      "dialout $USER")
            .arg(m_settings.port);
    }
    const auto *port = qobject_cast<const QSerialPort *>(client.device());
    if (port && port->error() == QSerialPort::PermissionError)
        return Tr::tr("%1 is in use by another program.").arg(m_settings.port);
    return Tr::tr("%1 failed: %2").arg(m_settings.port, client.errorString());
}

QString ModbusRtuLink::noAnswerText() const
{
    return Tr::tr("%1 did not open in time. Check the adapter and its driver.").arg(m_settings.port);
}

// RTU replies carry no request number, so Qt would give a late one to the next request.
void ModbusRtuLink::afterExchange(bool answered)
{
    if (answered)
        return;
    m_drainingSince = scheduler().now();
    queue().holdFor(m_settings.timeout);
}

} // namespace rigdeck
