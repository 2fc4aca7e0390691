#include "devices/links/modbus_tcp/modbus_tcp_endpoint.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"

#include <QTcpSocket>
#include <QTimer>

namespace rigdeck {
namespace {

constexpr int headerSize = 6; // transaction, protocol, length
constexpr int maxBody = 254;
// These two limits are those of a GENESYS+ (its manual, 5.3 and 5.4). Gateways have similar ones.
constexpr int maxSockets = 4;
constexpr std::chrono::milliseconds idleLimit = 60s;

QByteArray tcpFrameOf(const QByteArray &transaction, const QByteArray &body)
{
    return transaction + bigEndian<quint16, quint16>(0, body.size()) + body;
}

QByteArray tcpBytesOf(const ModbusLine::Reply &reply, const QByteArray &transaction, const QByteArray &unit)
{
    using enum InjectedFault;
    // TCP has its own checksum, so a corrupt reply can only be one that the sender built wrongly. This one
    // has a register too many.
    const QByteArray surplus(reply.faults.contains(Corrupt) ? 2 : 0, '\x7F');
    const QByteArray pdu = bytesOf(reply.pdu);
    const QByteArray frame =
        tcpFrameOf(transaction, unit + pdu.left(1) + bigEndian<quint8>(byteAt(pdu, 1) + surplus.size()) +
                                    surplus + pdu.mid(2));
    if (reply.faults.contains(Cut))
        return frame.chopped(1);
    if (reply.faults.contains(Foreign))
        return tcpFrameOf(inverted(transaction), unit + reply.lookalike()) + frame;
    return reply.faults.contains(Duplicate) ? frame + frame : frame;
}

} // namespace

ModbusTcpEndpoint::ModbusTcpEndpoint(ModbusLine &line) : m_line(line)
{
    QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] { accept(); });
}

bool ModbusTcpEndpoint::open(quint16 port)
{
    return m_server.listen(QHostAddress::LocalHost, port);
}

void ModbusTcpEndpoint::setFaults(const InjectedFaults &faults)
{
    m_faults = faults;
    if (faults.contains(InjectedFault::Unplugged))
        dropClients();
    if (!faults.contains(InjectedFault::HalfOpen))
        return;
    // A half-open connection stays dead after the fault has ended, so the client has to make a new one.
    for (QTcpSocket *client : m_server.findChildren<QTcpSocket *>())
        QObject::disconnect(client, &QTcpSocket::readyRead, nullptr, nullptr);
}

void ModbusTcpEndpoint::dropClients()
{
    for (QTcpSocket *client : m_server.findChildren<QTcpSocket *>())
        client->abort();
}

void ModbusTcpEndpoint::accept()
{
    while (QTcpSocket *client = m_server.nextPendingConnection()) {
        QObject::connect(client, &QTcpSocket::disconnected, client, &QObject::deleteLater);
        const auto sockets = m_server.findChildren<QTcpSocket *>();
        if (m_faults.contains(InjectedFault::Unplugged) ||
            std::ranges::count(sockets, QTcpSocket::ConnectedState, &QTcpSocket::state) > maxSockets) {
            client->disconnectFromHost();
            continue;
        }
        auto *idle = new QTimer(client);
        idle->callOnTimeout(client, &QTcpSocket::disconnectFromHost);
        idle->start(idleLimit);
        if (m_faults.contains(InjectedFault::HalfOpen))
            continue;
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
        if (bigEndianAt<quint16>(header, 2) != 0 || length < 2 || length > maxBody) {
            client.abort();
            return;
        }
        if (client.bytesAvailable() < headerSize + length)
            return;
        const QByteArray body = client.read(headerSize + length).mid(headerSize);
        const std::optional<ModbusLine::Reply> reply = m_line.ask(byteAt(body, 0), requestFrom(body.mid(1)));
        if (!reply)
            continue;
        const QByteArray frame = tcpBytesOf(*reply, header.left(2), body.left(1));
        QTimer::singleShot(toMilliseconds(reply->delay), Qt::PreciseTimer, &client,
                           [&client, frame] { client.write(frame); });
    }
}

} // namespace rigdeck
