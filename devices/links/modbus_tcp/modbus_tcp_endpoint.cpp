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
constexpr Duration gatewayTimeout = 1s;

QByteArray tcpBytesOf(const ModbusLine::Reply &reply, quint16 transaction, quint8 address)
{
    using enum InjectedFault;
    const QByteArray unit = bigEndian<quint8>(reply.faults.contains(WrongUnit) ? address % 200 + 1 : address);
    // TCP has its own checksum, so a corrupt reply can only be one that the sender built wrongly. This one
    // has a register too many.
    const QByteArray surplus(reply.faults.contains(Corrupt) ? 2 : 0, '\x7F');
    const QByteArray pdu = bytesOf(reply.pdu);
    const QByteArray frame =
        withTcpHeader(transaction, unit + pdu.left(1) + bigEndian<quint8>(byteAt(pdu, 1) + surplus.size()) +
                                       surplus + pdu.mid(2));
    if (reply.faults.contains(Cut))
        return frame.chopped(1);
    if (reply.faults.contains(Foreign))
        return withTcpHeader(transaction ^ 0x8000, unit + reply.lookalike()) + frame;
    return reply.faults.contains(Duplicate) ? frame + frame : frame;
}

} // namespace

ModbusTcpEndpoint::ModbusTcpEndpoint(ModbusLine &line, bool carriesRtu)
    : m_line(line), m_carriesRtu(carriesRtu)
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
            m_carriesRtu ? serveRtu(*client) : serve(*client);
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
        answer(client, bigEndianAt<quint16>(header, 0), client.read(headerSize + length).mid(headerSize));
    }
}

// On loopback each request arrives in one piece.
void ModbusTcpEndpoint::serveRtu(QTcpSocket &client)
{
    const QByteArray frame = client.readAll();
    if (m_faults.contains(InjectedFault::Echo))
        client.write(frame);
    const std::optional<ModbusLine::Reply> reply =
        hasValidCrc(frame) ? m_line.ask(byteAt(frame, 0), requestFrom(frame.mid(1).chopped(2)))
                           : std::nullopt;
    if (!reply)
        return;
    const std::deque<QByteArray> frames = reply->rtuFrames(byteAt(frame, 0));
    sendLater(client, reply->delay, QByteArrayList(frames.begin(), frames.end()).join());
}

void ModbusTcpEndpoint::answer(QTcpSocket &client, quint16 transaction, const QByteArray &body)
{
    const QModbusRequest request = requestFrom(body.mid(1));
    std::optional<ModbusLine::Reply> reply = m_line.ask(byteAt(body, 0), request);
    if (m_faults.contains(InjectedFault::Gateway)) {
        if (!reply)
            reply = {exceptionReply(request, QModbusPdu::GatewayTargetDeviceFailedToRespond), gatewayTimeout};
        m_gatewayBusyUntil = std::max(m_gatewayBusyUntil, Clock::now()) + reply->delay;
        reply->delay = m_gatewayBusyUntil - Clock::now();
    }
    if (reply)
        sendLater(client, reply->delay, tcpBytesOf(*reply, transaction, byteAt(body, 0)));
}

void ModbusTcpEndpoint::sendLater(QTcpSocket &client, Duration delay, const QByteArray &bytes) const
{
    QTimer::singleShot(std::max(toMilliseconds(delay), 0), Qt::PreciseTimer, &client,
                       [&client, bytes, hangsUp = m_faults.contains(InjectedFault::HangUp)] {
                           client.write(bytes);
                           if (hangsUp)
                               client.disconnectFromHost();
                       });
}

} // namespace rigdeck
