#include "devices/simulation/virtual_can_hub.h"

#include <QTcpSocket>

// A client sends "connect:can0", then frames as "can0:ID#FLAGS#HEX", one a line, with a decimal identifier.
// It receives other nodes' frames without the "can0:".
namespace rigdeck {
namespace {

constexpr qint64 longestLine = 256;
// A client that does not read loses frames, as it would on a real bus.
constexpr qint64 mostUnreadBytes = 1 << 20;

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

void VirtualCanHub::send(const CanFrame &frame)
{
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
            if (client->bytesAvailable() > longestLine)
                client->abort();
        });
        QObject::connect(client, &QTcpSocket::disconnected, &m_server, [this, client] {
            m_clients.removeOne(client);
            client->deleteLater();
        });
    }
}

void VirtualCanHub::onLine(QTcpSocket &client, const QByteArray &line)
{
    if (line == "connect:can0" && !m_clients.contains(&client))
        m_clients << &client;
    else if (line == "disconnect:can0")
        client.disconnectFromHost();

    const QByteArray frameText = line.mid(line.indexOf(':') + 1);
    const QByteArrayList fields = frameText.split('#');
    if (!line.startsWith("can0:") || fields.size() != 3)
        return;
    relay(frameText, &client);
    if (!fields[1].contains('R'))
        dispatch({fields[0].toUInt(), fields[1].contains('X'), QByteArray::fromHex(fields[2])}, Clock::now());
}

void VirtualCanHub::relay(const QByteArray &frameText, const QTcpSocket *origin) const
{
    for (QTcpSocket *client : m_clients) {
        if (client != origin && client->bytesToWrite() < mostUnreadBytes)
            client->write(frameText + '\n');
    }
}

} // namespace rigdeck
