#include "devices/simulation/modbus_tcp_endpoint.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"

#include <QTcpSocket>
#include <QTimer>

namespace rigdeck {
namespace {

constexpr int headerSize = 6; // transaction, protocol, length
constexpr int longestBody = 254;
// As a GENESYS+ does (its manual, 5.3 and 5.4); gateways are alike.
constexpr int mostSockets = 4;
constexpr std::chrono::milliseconds idleLimit = 60s;

} // namespace

ModbusTcpEndpoint::ModbusTcpEndpoint(ModbusLine &line) : m_line(line)
{
    QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] { accept(); });
}

bool ModbusTcpEndpoint::open(quint16 port)
{
    return m_server.listen(QHostAddress::LocalHost, port);
}

void ModbusTcpEndpoint::accept()
{
    while (QTcpSocket *client = m_server.nextPendingConnection()) {
        QObject::connect(client, &QTcpSocket::disconnected, client, &QObject::deleteLater);
        const auto sockets = m_server.findChildren<QTcpSocket *>();
        if (std::ranges::count(sockets, QTcpSocket::ConnectedState, &QTcpSocket::state) > mostSockets) {
            client->disconnectFromHost();
            continue;
        }
        auto *idle = new QTimer(client);
        idle->callOnTimeout(client, &QTcpSocket::disconnectFromHost);
        idle->start(idleLimit);
        QObject::connect(client, &QTcpSocket::readyRead, client, [this, client, idle] {
            idle->start();
            serve(*client);
        });
    }
}

void ModbusTcpEndpoint::serve(QTcpSocket &client)
{
    while (client.bytesAvailable() >= headerSize) {
        const QByteArray header = client.peek(headerSize);
        const int length = bigEndianAt<quint16>(header, 4);
        if (bigEndianAt<quint16>(header, 2) != 0 || length < 2 || length > longestBody) {
            client.abort();
            return;
        }
        if (client.bytesAvailable() < headerSize + length)
            return;
        const QByteArray body = client.read(headerSize + length).mid(headerSize);
        const std::optional<ModbusLine::Reply> reply = m_line.ask(byteAt(body, 0), requestFrom(body.mid(1)));
        if (!reply)
            continue;
        const QByteArray answer = body.left(1) + bytesOf(reply->pdu);
        const QByteArray frame = header.left(4) + bigEndian(static_cast<quint16>(answer.size())) + answer;
        QTimer::singleShot(toMilliseconds(reply->delay), Qt::PreciseTimer, &client,
                           [&client, frame] { client.write(frame); });
    }
}

} // namespace rigdeck
