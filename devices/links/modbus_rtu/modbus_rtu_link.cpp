#include "devices/links/modbus_rtu/modbus_rtu_link.h"

#include "devices/links/serial_ports.h"
#include "devices/model/tr.h"

#include <QFileInfo>
#include <QModbusRtuSerialClient>
#include <QSerialPort>
#include <QVariant>

namespace rigdeck {
namespace {

constexpr int addressAndCrcBytes = 3;
// A line that never falls quiet must not hold back a stop for ever.
constexpr Duration maxDrain = 1500ms;
// This limit lets a scan of 31 addresses finish in under 15 s at 4800 bit/s.
constexpr Duration maxSearchTimeout = 350ms;

constexpr Duration expectDuplicatesFor = 60s;
constexpr Duration adapterLatency = 20ms;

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
    queue().enableEchoCheck();
}

std::unique_ptr<QModbusClient> ModbusRtuLink::createClient()
{
    m_drainingSince.reset();
    auto client = std::make_unique<QModbusRtuSerialClient>();
    // Qt names its lock file after the port, so two spellings of one port would both be let in.
    const QString realPort = QFileInfo(m_settings.port).canonicalFilePath();
    client->setConnectionParameter(QModbusDevice::SerialPortNameParameter,
                                   realPort.startsWith("/dev/") ? realPort : m_settings.port);
    client->setConnectionParameter(QModbusDevice::SerialBaudRateParameter, m_settings.baud);
    client->setConnectionParameter(QModbusDevice::SerialDataBitsParameter, QSerialPort::Data8);
    client->setConnectionParameter(QModbusDevice::SerialParityParameter, qtParity(m_settings.parity));
    client->setConnectionParameter(QModbusDevice::SerialStopBitsParameter, m_settings.stopBits);
    const Duration gap = m_settings.gap + m_settings.characterTime() * 7 / 2;
    client->setInterFrameDelay(toMilliseconds(gap) * 1000);

    QObject::connect(client->device(), &QIODevice::readyRead, client.get(), [this, link = lifetime()] {
        if (link.expired())
            return;
        m_hasHeardBytes = true;
        if (m_drainingSince && scheduler().now() - *m_drainingSince < maxDrain)
            queue().holdFor(m_settings.timeout);
    });
    // Once the next request has gone out, incoming bytes are its reply.
    QObject::connect(client->device(), &QIODevice::bytesWritten, client.get(), [this, link = lifetime()] {
        if (link.expired())
            return;
        m_drainingSince.reset();
        m_hasHeardBytes = false;
    });
    return client;
}

// Qt's time-out starts when the request is handed to the port and has to cover the whole reply.
Duration ModbusRtuLink::replyTimeout(const ModbusStep &step) const
{
    return (step.searching ? std::min(m_settings.timeout, maxSearchTimeout) : m_settings.timeout) +
           timeOnTheWire(step.request.size()) + timeOnTheWire(step.replySize());
}

Duration ModbusRtuLink::timeOnTheWire(qsizetype pduBytes) const
{
    return (pduBytes + addressAndCrcBytes) * m_settings.characterTime();
}

// A repeater's or converter's second copy of a reply can pass for the answer to the next request. Equal
// replies are common, so one is doubted only if it also came sooner than a unit could have sent it, or if
// this line has lately repeated itself.
Duration ModbusRtuLink::duplicateWaitTime(const Traffic &exchange)
{
    if (exchange.data.isEmpty())
        return {};
    const Traffic last = std::exchange(m_lastReply, exchange);
    const Duration soonest = timeOnTheWire(exchange.request.size()) + timeOnTheWire(exchange.data.size());
    m_mayBeRepeated =
        exchange.id == last.id && exchange.data == last.data && exchange.request != last.request;
    if (!m_mayBeRepeated || exchange.kind != Traffic::Kind::Reply ||
        (exchange.delay >= std::max(soonest, last.delay * 3 / 4) && exchange.time >= m_expectDuplicatesUntil))
        return {};
    m_hasHeardBytes = false;
    return std::max(soonest, last.delay) + adapterLatency;
}

QString ModbusRtuLink::explainFailure(const QModbusClient &client) const
{
    return explainSerialFailure(m_settings.port, qobject_cast<const QSerialPort *>(client.device()),
                                client.errorString());
}

QString ModbusRtuLink::noAnswerText() const
{
    return Tr::tr("%1 did not open in time. Check the adapter and its driver.").arg(m_settings.port);
}

// RTU replies carry no request number, so Qt would give a late one to the next request. A search need
// not wait, because its next request is for another address, and Qt does compare those.
void ModbusRtuLink::afterExchange(bool answered, const ModbusStep &step)
{
    if (std::exchange(m_mayBeRepeated, false) && !answered)
        m_expectDuplicatesUntil = scheduler().now() + expectDuplicatesFor;
    // After a recent duplicate, the line is left idle for long enough that a second copy of this reply can
    // pass.
    if (answered && scheduler().now() < m_expectDuplicatesUntil)
        queue().holdFor(timeOnTheWire(step.replySize()) + adapterLatency);
    if (answered || (step.searching && !m_hasHeardBytes))
        return;
    m_drainingSince = scheduler().now();
    if (m_hasHeardBytes)
        queue().holdFor(m_settings.timeout);
    else
        queue().awaitLateReply(m_settings.timeout);
}

} // namespace rigdeck
