#pragma once

#include <QLocalServer>
#include <QLocalSocket>

// Named sockets between the Rigdeck processes of one computer. A name is also a lock, which never outlasts
// its process, however that ends. Tests that run side by side keep apart with RIGDECK_LOCK_SCOPE.
namespace rigdeck {

// Returns null if another process has that name.
std::unique_ptr<QLocalServer> listenLocally(const QString &name);
// Null if nobody has that name. It does not wait.
std::unique_ptr<QLocalSocket> connectLocally(const QString &name);

// The process at the other end of a local socket.
struct LocalPeer
{
    qint64 processId = 0; // 0 if it is not known
    bool isThisUser = false;
};

LocalPeer peerOf(const QLocalSocket &socket);
// Ends the process at once. It tidies nothing up.
bool killProcess(qint64 processId);

} // namespace rigdeck
