#include "app/owner/owner_server.h"

#include "app/owner/local_socket.h"

namespace rigdeck {
namespace {

// A process that looks for owners connects once for each instrument, and then keeps one connection.
constexpr std::size_t maxClients = 512;
constexpr int maxUnanswered = 64;

} // namespace

OwnerServer::OwnerServer(Holding holding, Listener listener)
    : m_holding(holding), m_listener(std::move(listener)), m_thread("owner")
{
}

OwnerServer::~OwnerServer()
{
    giveUp();
}

QStringList OwnerServer::hold(const QStringList &required, const QStringList &optional)
{
    QStringList inUse;
    m_thread.call([&] {
        std::map<QString, std::shared_ptr<QLocalServer>> wanted;
        for (const QString &key : required + optional) {
            if (wanted.contains(key))
                continue;
            if (auto server = m_servers.contains(key) ? m_servers.at(key) : listen(key))
                wanted[key] = std::move(server);
            else if (required.contains(key))
                inUse << key;
        }
        if (!inUse.isEmpty())
            return;
        m_servers = std::move(wanted);
        m_keys.clear();
        for (const auto &[key, server] : m_servers)
            m_keys.insert(key);
    });
    return inUse;
}

void OwnerServer::giveUp()
{
    m_thread.call([this] {
        m_servers.clear();
        while (!m_clients.empty())
            drop(m_clients.begin()->first);
    });
    m_keys.clear();
}

void OwnerServer::reply(int client, const owner::Reply &reply)
{
    m_thread.post([this, client, reply] {
        const auto found = m_clients.find(client);
        if (found == m_clients.end())
            return;
        --found->second.unanswered;
        QLocalSocket &socket = *found->second.socket;
        if (socket.bytesToWrite() > owner::maxReplyBytes)
            return drop(client);
        if (socket.state() == QLocalSocket::ConnectedState) {
            socket.write(owner::encode(reply));
            socket.flush();
        }
    });
}

std::shared_ptr<QLocalServer> OwnerServer::listen(const QString &key)
{
    std::shared_ptr<QLocalServer> server = listenLocally(socketNameOf(m_holding, key));
    if (server)
        QObject::connect(server.get(), &QLocalServer::newConnection, server.get(),
                         [this, &listening = *server] { accept(listening); });
    return server;
}

void OwnerServer::accept(QLocalServer &server)
{
    while (std::unique_ptr<QLocalSocket> socket{server.nextPendingConnection()}) {
        if (!peerOf(*socket).isThisUser || m_clients.size() >= maxClients)
            continue;
        const int client = ++m_arrivals;
        socket->setParent(nullptr);
        socket->setReadBufferSize(owner::maxRequestBytes);
        QObject::connect(socket.get(), &QLocalSocket::readyRead, socket.get(),
                         [this, client] { read(client); });
        QObject::connect(
            socket.get(), &QLocalSocket::disconnected, socket.get(), [this, client] { drop(client); },
            Qt::QueuedConnection);
        m_clients[client] = {std::move(socket)};
    }
}

// A stop counts even if its sender has long gone, as it has when this process wakes from a hang.
void OwnerServer::read(int client)
{
    Client &state = m_clients.at(client);
    while (state.socket->canReadLine()) {
        const std::optional<owner::Request> request = owner::decodeRequest(state.socket->readLine());
        if (!request || ++state.unanswered > maxUnanswered)
            return drop(client);
        m_listener.request(client, *request);
    }
    if (state.socket->bytesAvailable() >= owner::maxRequestBytes)
        drop(client);
}

void OwnerServer::drop(int client)
{
    auto entry = m_clients.extract(client);
    if (!entry)
        return;
    // This may be inside one of the socket's own signals.
    QLocalSocket *socket = entry.mapped().socket.release();
    socket->disconnect();
    socket->abort();
    socket->deleteLater();
    m_listener.gone(client);
}

} // namespace rigdeck
