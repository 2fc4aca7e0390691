#include "devices/links/serial_stream.h"

#include "devices/links/serial_ports.h"
#include "devices/model/tr.h"

#include <QFileInfo>

namespace rigdeck {

SerialStream::SerialStream(Settings settings)
    : m_settings(std::move(settings)), m_opened(systemScheduler(), [this] { listener().opened(); }),
      m_lost(systemScheduler(), [this] { listener().lost(explainFailure()); })
{
}

SerialStream::~SerialStream()
{
    close();
}

void SerialStream::open()
{
    close();
    // Qt names its lock file after the port, so two spellings of one port would both be let in.
    const QString realPort = QFileInfo(m_settings.port).canonicalFilePath();
    m_port.reset(new QSerialPort(realPort.startsWith("/dev/") ? realPort : m_settings.port));
    QSerialPort *port = m_port.get();
    port->setBaudRate(m_settings.baud);
    port->setParity(m_settings.parity);
    port->setStopBits(m_settings.stopBits);
    if (!port->open(QIODevice::ReadWrite))
        return listener().lost(explainFailure());
    port->clear(QSerialPort::Input);
    QObject::connect(port, &QSerialPort::readyRead, port,
                     [this, port] { listener().received(port->readAll()); });
    QObject::connect(port, &QSerialPort::errorOccurred, port, [this](QSerialPort::SerialPortError error) {
        if (error != QSerialPort::NoError && !m_lost.isActive())
            m_lost.startOnce({});
    });
    m_opened.startOnce({});
}

void SerialStream::close()
{
    m_opened.stop();
    m_lost.stop();
    if (!m_port)
        return;
    m_port->disconnect(m_port.get());
    if (m_port->isOpen())
        m_port->close();
    m_port.reset();
}

void SerialStream::write(const QByteArray &bytes)
{
    if (m_port && m_port->isOpen())
        m_port->write(bytes);
}

QString SerialStream::noAnswerText() const
{
    return Tr::tr("%1 did not open in time. Check the adapter and its driver.").arg(m_settings.port);
}

QString SerialStream::explainFailure() const
{
    return explainSerialFailure(m_settings.port, m_port.get(), m_port->errorString());
}

} // namespace rigdeck
