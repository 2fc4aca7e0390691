#include "devices/links/tcp_stream.h"

#include "devices/model/tr.h"

#include <QNetworkProxy>

namespace rigdeck {

TcpStream::TcpStream(QString host, int port)
    : m_host(std::move(host)), m_port(port), m_opened(systemScheduler(), [this] { listener().opened(); }),
      m_lost(systemScheduler(), [this] { listener().lost(explainFailure()); })
{
}

TcpStream::~TcpStream()
{
    close();
}

void TcpStream::open()
{
    close();
    m_socket.reset(new QTcpSocket);
    QTcpSocket *socket = m_socket.get();
    // An office's proxy cannot reach an instrument.
    socket->setProxy(QNetworkProxy::NoProxy);
    QObject::connect(socket, &QTcpSocket::connected, socket, [this, socket] {
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        m_opened.startOnce({});
    });
    QObject::connect(socket, &QTcpSocket::readyRead, socket,
                     [this, socket] { listener().received(socket->readAll()); });
    QObject::connect(socket, &QTcpSocket::errorOccurred, socket, [this] { m_lost.startOnce({}); });
    socket->connectToHost(m_host, static_cast<quint16>(m_port));
}

void TcpStream::close()
{
    m_opened.stop();
    m_lost.stop();
    if (!m_socket)
        return;
    m_socket->disconnect(m_socket.get());
    m_socket->abort();
    m_socket.reset();
}

void TcpStream::write(const QByteArray &bytes)
{
    if (m_socket && m_socket->state() == QAbstractSocket::ConnectedState) {
        m_socket->write(bytes);
        m_socket->flush();
    }
}

QString TcpStream::noAnswerText() const
{
    return Tr::tr("No answer from %1. Check the address, the cable and the power.").arg(address());
}

QString TcpStream::explainFailure() const
{
    switch (m_socket->error()) {
    case QAbstractSocket::ConnectionRefusedError:
        return Tr::
            tr("%1 refused the connection. Check the port, that Modbus TCP is selected at the instrument, "
               "and that other programs are not holding all its sockets.")
                .arg(address());
    case QAbstractSocket::HostNotFoundError:
        return Tr::tr("The host “%1” is unknown. Check the spelling, or give its IP address.").arg(m_host);
    case QAbstractSocket::RemoteHostClosedError:
        return Tr::tr("The connection to %1 was lost.").arg(address());
    default:
        return Tr::tr("%1 failed: %2").arg(address(), m_socket->errorString());
    }
}

QString TcpStream::address() const
{
    return m_host + ':' + QString::number(m_port);
}

} // namespace rigdeck
