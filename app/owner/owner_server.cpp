#include "app/owner/owner_server.h"

#include "app/platform/local_socket.h"

namespace rigdeck {
namespace {

// A process that looks for owners connects once for each instrument, and then keeps one connection.
constexpr std::size_t maxClients = 512;
constexpr int maxUnanswered = 64;
// Each name takes a file descriptor, and a process usually has 1024.
constexpr qsizetype maxOptionalNames = 100;

} // namespace

OwnerServer::OwnerServer(ProcessRole role, Listener listener)
    : m_role(role), m_listener(std::move(listener)), m_thread("owner")
{
}

OwnerServer::~OwnerServer()
{
    giveUp();
    m_thread.finish();
}

QStringList OwnerServer::hold(const QStringList &required, const QStringList &optional)
{
    QStringList inUse;
    m_thread.call([&] {
        Servers wanted;
        for (const QString &key : required + optional.mid(0, maxOptionalNames)) {
            if (!listen(socketNameOf(m_role, key), wanted) && required.contains(key))
                inUse << key;
        }
        if (inUse.isEmpty())
            replace(m_byInstrument, std::move(wanted));
    });
    return inUse;
}

void OwnerServer::announce(const QStringList &wires)
{
    m_thread.call([&] {
        Servers wanted;
        const auto takeFirstFree = [&](const QStringList &names) {
            return std::ranges::any_of(names, [&](const QString &name) { return listen(name, wanted); });
        };
        for (const QString &wire : wires.mid(0, maxOptionalNames)) {
            takeFirstFree(socketNamesOn(SocketGroup::Everyone, wire));
            if (m_role == ProcessRole::Owner)
                takeFirstFree(socketNamesOn(SocketGroup::Owners, wire));
        }
        replace(m_byWire, std::move(wanted));
    });
}

// The GUI thread waits meanwhile, so its list of names may be changed here.
void OwnerServer::replace(Servers &servers, Servers wanted)
{
    for (const auto &[name, server] : servers)
        m_names.erase(name);
    servers = std::move(wanted);
    for (const auto &[name, server] : servers)
        m_names.insert(name);
}

void OwnerServer::giveUp()
{
    m_thread.call([this] {
        replace(m_byInstrument, {});
        replace(m_byWire, {});
        while (!m_clients.empty())
            drop(m_clients.begin()->first);
    });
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

// Adds the server of that name to `wanted`. False if another process has the name.
bool OwnerServer::listen(const QString &name, Servers &wanted)
{
    for (const Servers *held : {&wanted, &m_byInstrument, &m_byWire}) {
        if (const auto found = held->find(name); found != held->end()) {
            wanted.insert(*found);
            return true;
        }
    }
    const std::shared_ptr<QLocalServer> server = listenLocally(name);
    if (!server)
        return false;
    QObject::connect(server.get(), &QLocalServer::newConnection, server.get(),
                     [this, &listening = *server] { accept(listening); });
    wanted[name] = server;
    return true;
}

void OwnerServer::accept(QLocalServer &server)
{
    while (std::unique_ptr<QLocalSocket> socket{server.nextPendingConnection()}) {
        if (!peerOf(*socket).isThisUser || m_clients.size() >= maxClients)
            continue;
        const int client = ++m_lastClientNumber;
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

// Requests are passed on even if their sender has long gone, so that a process that wakes from a hang still
// carries out a stop.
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
