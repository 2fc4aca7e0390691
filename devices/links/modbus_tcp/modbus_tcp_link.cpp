#include "devices/links/modbus_tcp/modbus_tcp_link.h"

#include "devices/model/tr.h"

#include <QModbusTcpClient>
#include <QTcpSocket>

namespace rigdeck {
namespace {

// A peer that has lost power leaves the socket looking open, so the link reconnects after this much silence.
constexpr Duration maxSilence = 5s;

} // namespace

ModbusTcpLink::ModbusTcpLink(TcpSettings settings, Scheduler &scheduler)
    : ModbusLink(scheduler), m_settings(std::move(settings))
{
}

std::unique_ptr<QModbusClient> ModbusTcpLink::createClient()
{
    m_unansweredSince.reset();
    auto client = std::make_unique<QModbusTcpClient>();
    client->setConnectionParameter(QModbusDevice::NetworkAddressParameter, m_settings.host);
    client->setConnectionParameter(QModbusDevice::NetworkPortParameter, m_settings.port);
    return client;
}

// A late reply does no harm here, since each carries the number of its request.
Duration ModbusTcpLink::replyTimeout(const ModbusStep &step) const
{
    return step.isHurried ? std::min(m_settings.timeout, ModbusStep::hurriedTimeout) : m_settings.timeout;
}

QString ModbusTcpLink::explainFailure(const QModbusClient &client) const
{
    const auto *socket = qobject_cast<const QTcpSocket *>(client.device());
    switch (socket ? socket->error() : QAbstractSocket::UnknownSocketError) {
    case QAbstractSocket::ConnectionRefusedError:
        return Tr::
            tr("%1 refused the connection. Check the port, that Modbus TCP is selected at the instrument, "
               "and that other programs are not holding all its sockets.")
                .arg(address());
    case QAbstractSocket::HostNotFoundError:
        return Tr::tr("The host “%1” is unknown. Check the spelling, or give its IP address.")
            .arg(m_settings.host);
    case QAbstractSocket::RemoteHostClosedError:
        return Tr::tr("The connection to %1 was lost.").arg(address());
    default:
        return Tr::tr("%1 failed: %2").arg(address(), client.errorString());
    }
}

QString ModbusTcpLink::noAnswerText() const
{
    return Tr::tr("No answer from %1. Check the address, the cable and the power.").arg(address());
}

void ModbusTcpLink::afterExchange(bool answered, const ModbusStep &step)
{
    const Time now = scheduler().now();
    if (answered || step.searching)
        m_unansweredSince.reset();
    else if (!m_unansweredSince)
        m_unansweredSince = now;
    else if (now - *m_unansweredSince > maxSilence)
        fail(noAnswerText());
}

QString ModbusTcpLink::address() const
{
    return m_settings.host + ':' + QString::number(m_settings.port);
}

} // namespace rigdeck
