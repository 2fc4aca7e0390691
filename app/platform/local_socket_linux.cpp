#include "app/platform/local_socket.h"

#include <QCryptographicHash>

#include <csignal>
#include <sys/socket.h>
#include <unistd.h>

namespace rigdeck {
namespace {

// Connections pile up here while a process hangs, and it takes one to learn which process that is.
constexpr int listenBacklog = 4096;

// Every release must derive the same address, or two releases could run one output.
QString addressOf(const QString &name)
{
    const QByteArray whole = qgetenv("RIGDECK_LOCK_SCOPE") + name.toUtf8();
    return "rigdeck-" + QCryptographicHash::hash(whole, QCryptographicHash::Sha1).toHex();
}

} // namespace

// A name in the kernel's abstract namespace touches no disk, cannot go stale, and holds across users. It has
// no permissions, so both ends check the other's user.
std::unique_ptr<QLocalServer> listenLocally(const QString &name)
{
    auto server = std::make_unique<QLocalServer>();
    server->setSocketOptions(QLocalServer::AbstractNamespaceOption);
    server->setListenBacklogSize(listenBacklog);
    if (!server->listen(addressOf(name)) && server->serverError() == QAbstractSocket::AddressInUseError)
        return nullptr;
    return server;
}

std::unique_ptr<QLocalSocket> connectLocally(const QString &name)
{
    auto socket = std::make_unique<QLocalSocket>();
    socket->setSocketOptions(QLocalSocket::AbstractNamespaceOption);
    socket->connectToServer(addressOf(name));
    return socket->state() == QLocalSocket::UnconnectedState ? nullptr : std::move(socket);
}

LocalPeer peerOf(const QLocalSocket &socket)
{
    ucred credentials{};
    socklen_t size = sizeof credentials;
    if (getsockopt(static_cast<int>(socket.socketDescriptor()), SOL_SOCKET, SO_PEERCRED, &credentials,
                   &size) != 0)
        return {};
    return {credentials.pid, credentials.uid == geteuid()};
}

bool killProcess(qint64 processId)
{
    return processId > 0 && processId != getpid() && kill(static_cast<pid_t>(processId), SIGKILL) == 0;
}

} // namespace rigdeck
