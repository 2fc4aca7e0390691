#include "app/remote/remote_client.h"

#include "app/engine/rig_engine.h"
#include "app/platform/keep_alive.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr std::size_t maxWaitingRequests = 10'000;
constexpr qint64 maxUnsentBytes = 4 << 20;
constexpr int linesAtOnce = 50;
constexpr int answersAtOnce = 5;
constexpr Duration admissionLimit = 10s;
constexpr Duration maxWaitForInstrument = 5s;

} // namespace

RemoteClient::RemoteClient(RemoteRig &rig, int number, QTcpSocket *socket)
    : m_rig(rig), m_socket(socket),
      m_address(socket->peerAddress().toString() + ':' + QString::number(socket->peerPort())),
      m_commands(rig, number, [this](const QString &answer) { finishRequest(answer); }),
      m_timer(rig.engine.scheduler(), [this] { proceed(); }), m_admission(rig.engine.scheduler(), [this] {
          if (!m_commands.isAdmitted())
              cutOff(Tr::tr("It gave no token."));
      })
{
    socket->setParent(nullptr);
    socket->setReadBufferSize(16 * scpi::maxLine);
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    enableKeepAlive(*socket);
    // Requests are answered inside this signal, because Qt closes the socket as soon as a client such as "nc
    // -N" has finished sending.
    QObject::connect(socket, &QTcpSocket::readyRead, socket, [this] {
        for (int count = 0; count < answersAtOnce && (count == 0 || !m_requests.empty()); ++count)
            proceed();
        m_socket->flush();
    });
    QObject::connect(
        socket, &QTcpSocket::readChannelFinished, socket, [this] { onGone(); }, Qt::QueuedConnection);
    QObject::connect(
        socket, &QTcpSocket::disconnected, socket, [this] { onGone(); }, Qt::QueuedConnection);
    m_admission.startOnce(admissionLimit);
}

RemoteClient::~RemoteClient()
{
    m_socket->disconnect();
}

void RemoteClient::discardWrites()
{
    for (scpi::Request &request : m_requests) {
        if (request.verb == scpi::Verb::Set && !m_isStopping)
            request.error = {scpi::Error::Execution, Tr::tr("Discarded by Stop All.")};
    }
    m_commands.forgetStreams();
}

void RemoteClient::readLines()
{
    for (int count = 0; !m_isCutOff && m_socket->canReadLine(); ++count) {
        if (count == linesAtOnce && !m_isGone)
            return m_timer.startOnce({});
        const QByteArray line = m_socket->readLine();
        if (line.size() > scpi::maxLine)
            return cutOff(Tr::tr("A line was longer than %1 bytes.").arg(scpi::maxLine));
        if (scpi::isForeign(line))
            return cutOff(Tr::tr("It spoke another protocol, such as HTTP."));
        for (const scpi::Request &request : scpi::parse(QString::fromUtf8(line)))
            enqueue(request);
        if (m_requests.size() > maxWaitingRequests)
            return cutOff(Tr::tr("It sent faster than the instruments can follow."));
    }
    if (!m_isCutOff && m_socket->bytesAvailable() > scpi::maxLine)
        cutOff(Tr::tr("A line was longer than %1 bytes.").arg(scpi::maxLine));
}

// A STOP is carried out at once, so that it does not wait behind a slow write. It is carried out again in its
// turn, so that the client gets its result.
void RemoteClient::enqueue(const scpi::Request &request)
{
    const auto isAStop = [](const scpi::Request &each) { return each.verb == scpi::Verb::Stop; };
    const bool mustWait = m_isBusy || !m_requests.empty();
    const bool isFirst = isAStop(request) && std::ranges::none_of(m_requests, isAStop);
    if (isFirst && mustWait && m_commands.isAdmitted() && m_rig.options.mayWrite())
        m_rig.engine.stopAll(Origin::Remote);
    m_requests.push_back(request);
}

// Starts at most one request, so that the buses and the other clients also get their turns in the event loop.
void RemoteClient::proceed()
{
    readLines();
    if (m_isBusy || m_requests.empty())
        return;
    const Time now = m_rig.engine.scheduler().now();
    m_waitingSince = m_waitingSince.value_or(now);
    if (!m_commands.isReadyFor(m_requests.front()) && now - *m_waitingSince < maxWaitForInstrument)
        return m_timer.startOnce(10ms);
    m_waitingSince.reset();
    m_present = m_requests.front();
    m_requests.pop_front();
    ++m_count;
    m_isBusy = true;
    m_isStopping = m_present.verb == scpi::Verb::Stop;
    m_commands.carryOut(m_present);
    m_isStopping = false;
    if (m_present.verb == scpi::Verb::Authorise && !m_commands.isAdmitted())
        cutOff(Tr::tr("Its token was wrong."));
    else if (m_socket->bytesToWrite() > maxUnsentBytes)
        cutOff(Tr::tr("It does not read its answers."));
}

void RemoteClient::finishRequest(const QString &answer)
{
    m_isBusy = false;
    if (m_present.isQuery)
        m_answers << answer;
    if (m_present.endsLine && !m_answers.isEmpty()) {
        const QByteArray line = std::exchange(m_answers, {}).join(';').toUtf8() + '\n';
        if (m_socket->state() == QAbstractSocket::ConnectedState)
            m_socket->write(line);
    }
    m_timer.startOnce({});
}

void RemoteClient::cutOff(const QString &reason)
{
    if (std::exchange(m_isCutOff, true))
        return;
    m_rig.engine.report(EventKind::Connection, Severity::Warning,
                        Tr::tr("The remote client %1 was cut off. %2").arg(m_address, reason));
    m_requests.clear();
    m_socket->abort();
    onGone();
}

// A script may send its lines and disconnect. They are still carried out, except those that start motion.
void RemoteClient::onGone()
{
    m_isGone = true;
    m_admission.stop();
    readLines();
    // Only STOP is accepted without a line ending, because any other line may have been cut short.
    if (!m_isCutOff && m_socket->readAll().trimmed().toUpper() == "STOP")
        enqueue({scpi::Verb::Stop});
    std::erase_if(m_requests,
                  [this](const scpi::Request &request) { return m_commands.startsAStream(request); });
    m_commands.stopStreams();
    m_timer.startOnce({});
}

} // namespace rigdeck
