#include "devices/links/can/virtual_can_hub.h"

#include "devices/links/can/virtual_can.h"
#include "devices/model/bytes.h"

#include <QTcpSocket>

// A client sends "connect:can0", then frames as "can0:ID#FLAGS#HEX", one a line, with a decimal identifier.
// It receives other nodes' frames without the "can0:".
namespace rigdeck {
namespace {

constexpr qint64 maxHubLine = 256;
// A client that does not read loses frames, as it would on a real bus.
constexpr qint64 maxUnreadBytes = 1 << 20;
constexpr std::size_t transmitQueueLength = 10; // as Linux gives a CAN interface

} // namespace

VirtualCanHub::VirtualCanHub()
{
    QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] { accept(); });
}

VirtualCanHub::~VirtualCanHub()
{
    for (QTcpSocket *client : m_server.findChildren<QTcpSocket *>())
        client->disconnect(&m_server);
}

bool VirtualCanHub::open(quint16 port)
{
    return m_server.listen(QHostAddress::LocalHost, port);
}

QString VirtualCanHub::interface() const
{
    return QString("tcp://127.0.0.1:%1/can0").arg(port());
}

void VirtualCanHub::sendError(CanErrorClass error, quint8 controllerProblem)
{
    const QByteArray data = bigEndian<quint8, quint8>(0, controllerProblem).leftJustified(8, '\0');
    relay(QByteArray::number(error) + '#' + virtualErrorFlags + '#' + data.toHex(), nullptr);
}

void VirtualCanHub::setFaults(const InjectedFaults &faults)
{
    if (faults.contains(InjectedFault::BusOff) && !m_faults.contains(InjectedFault::BusOff))
        sendError(BusOffError);
    m_faults = faults;
    if (faults.contains(InjectedFault::Unplugged)) {
        for (QTcpSocket *client : m_server.findChildren<QTcpSocket *>())
            client->abort();
    }
    // When the fault ends, the queued frames go out although they are long out of date. This reproduces the
    // danger of a real transmit queue.
    if (!faults.contains(InjectedFault::QueueFull)) {
        for (const auto &[frameText, origin] : std::exchange(m_transmitQueue, {}))
            putOnTheBus(frameText, origin);
    }
}

void VirtualCanHub::send(const CanFrame &frame)
{
    if (m_faults.contains(InjectedFault::BusOff))
        return;
    const QByteArray flags = QByteArray(frame.extended ? "X" : "") + (frame.data.size() > 8 ? "F" : "");
    relay(QByteArray::number(frame.id) + '#' + flags + '#' + frame.data.toHex(), nullptr);
}

void VirtualCanHub::accept()
{
    while (QTcpSocket *client = m_server.nextPendingConnection()) {
        client->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        QObject::connect(client, &QTcpSocket::readyRead, &m_server, [this, client] {
            while (client->canReadLine())
                onLine(*client, client->readLine().trimmed());
            if (client->bytesAvailable() > maxHubLine)
                client->abort();
        });
        QObject::connect(client, &QTcpSocket::disconnected, &m_server, [this, client] {
            m_clients.removeOne(client);
            client->deleteLater();
        });
        // While unplugged, the hub drops each client but keeps listening, so that no other program takes the
        // port.
        if (m_faults.contains(InjectedFault::Unplugged))
            client->abort();
    }
}

void VirtualCanHub::onLine(QTcpSocket &client, const QByteArray &line)
{
    if (line == "connect:can0" && !m_clients.contains(&client))
        m_clients << &client;
    else if (line == "disconnect:can0")
        client.disconnectFromHost();

    const QByteArray frameText = line.mid(line.indexOf(':') + 1);
    if (!line.startsWith("can0:") || frameText.count('#') != 2 || m_faults.contains(InjectedFault::BusOff))
        return;
    if (!m_faults.contains(InjectedFault::QueueFull))
        putOnTheBus(frameText, &client);
    else if (m_transmitQueue.size() < transmitQueueLength)
        m_transmitQueue.emplace_back(frameText, &client);
    else
        sendError(ControllerError, transmitOverflow);
}

void VirtualCanHub::putOnTheBus(const QByteArray &frameText, const QTcpSocket *origin)
{
    const QByteArrayList fields = frameText.split('#');
    relay(frameText, origin);
    if (!fields[1].contains('R'))
        dispatch({fields[0].toUInt(), fields[1].contains('X'), QByteArray::fromHex(fields[2])}, Clock::now());
}

void VirtualCanHub::relay(const QByteArray &frameText, const QTcpSocket *origin) const
{
    for (QTcpSocket *client : m_clients) {
        if (client != origin && client->bytesToWrite() < maxUnreadBytes)
            client->write(frameText + '\n');
    }
}

} // namespace rigdeck
