#include "app/remote/remote_server.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"

namespace rigdeck {

RemoteServer::RemoteServer(RigEngine &engine, const RemoteOptions &options,
                           std::shared_ptr<RemoteMailboxes> post)
    : m_rig{engine, options, std::move(post)}, m_timer(engine.scheduler(), [this] { reviewClients(); })
{
    m_rig.followTopology();
    QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] { accept(); });
    const QString place = options.address.toString() + ':' + QString::number(options.port);
    m_status.problem = options.problem();
    if (m_status.problem.isEmpty() && !m_server.listen(options.address, static_cast<quint16>(options.port)))
        m_status.problem = Tr::tr("Cannot listen on %1: %2. Choose another port or address.")
                               .arg(place, m_server.errorString());
    m_status.port = m_server.serverPort();
    m_rig.post->statuses.post(m_status);
    if (!m_server.isListening())
        return;
    engine.report(EventKind::Info, Severity::Normal,
                  Tr::tr("The remote interface is on, at %1.")
                      .arg(options.address.toString() + ':' + QString::number(m_status.port)));
    m_timer.startEvery(200ms);
}

void RemoteServer::answerRecordingRequest(int client, const QString &problem)
{
    if (const auto found = m_clients.find(client); found != m_clients.end())
        found->second.commands().onLogAnswer(problem);
}

void RemoteServer::close()
{
    for (auto &[number, client] : m_clients)
        client.commands().stopStreams();
    if (m_server.isListening())
        m_rig.engine.report(EventKind::Info, Severity::Normal, Tr::tr("The remote interface is off."));
}

void RemoteServer::onStopAll()
{
    for (auto &[number, client] : m_clients)
        client.discardWrites();
}

void RemoteServer::onMessage(const EngineMessage &message)
{
    if (const auto *report = std::get_if<StopReport>(&message)) {
        for (auto &[number, client] : m_clients)
            client.commands().onStopped(*report);
    }
}

void RemoteServer::accept()
{
    reviewClients();
    while (QTcpSocket *socket = m_server.nextPendingConnection()) {
        if (m_clients.size() >= maxClients) {
            socket->abort();
            socket->deleteLater();
            continue;
        }
        const int number = ++m_lastClientNumber;
        const RemoteClient &client = m_clients.try_emplace(number, m_rig, number, socket).first->second;
        m_rig.engine.report(EventKind::Connection, Severity::Normal,
                            Tr::tr("The remote client %1 has connected.").arg(client.status().address));
    }
}

void RemoteServer::reviewClients()
{
    RemoteStatus status{m_status.port};
    for (auto each = m_clients.begin(); each != m_clients.end();) {
        if (!each->second.isFinished()) {
            status.clients.push_back((each++)->second.status());
            continue;
        }
        m_rig.engine.report(EventKind::Connection, Severity::Normal,
                            Tr::tr("The remote client %1 has gone.").arg(each->second.status().address));
        each = m_clients.erase(each);
    }
    if (std::exchange(m_status, status) != status)
        m_rig.post->statuses.post(status);
}

} // namespace rigdeck
