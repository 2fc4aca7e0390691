#pragma once

#include "app/owner/messages.h"
#include "app/owner/process_role.h"
#include "devices/threading/worker_thread.h"

#include <set>

class QLocalServer;
class QLocalSocket;

namespace rigdeck {

// Listens on the local sockets that are named after this process's instruments, and receives other processes'
// requests there. The Rig owns it and calls it on the GUI thread. Its sockets have a thread of their own, so
// a busy window holds up no stop.
//
// Holding a socket's name also keeps a second owner off the instrument. Two owners would each feed the
// watchdog that is meant to notice the other's death, and undo the other's interlocks.
class OwnerServer
{
public:
    // Both are called on the sockets' thread.
    struct Listener
    {
        std::function<void(int client, const owner::Request &)> request;
        std::function<void(int client)> gone;
    };

    OwnerServer(ProcessRole role, Listener listener);
    ~OwnerServer();
    Q_DISABLE_COPY_MOVE(OwnerServer)

    // Replaces the instrument keys that this process holds. If another process has any of the required keys,
    // it returns those and changes nothing.
    QStringList hold(const QStringList &required, const QStringList &optional);
    // Replaces the wires on which this process can be found. See SocketGroup.
    void announce(const QStringList &wires);
    // Gives up all socket names, and ends every connection.
    void giveUp();
    // Whether this process listens on a socket of that name.
    bool has(const QString &name) const { return m_names.contains(name); }

    // Any thread may call this.
    void reply(int client, const owner::Reply &reply);

private:
    struct Client
    {
        std::unique_ptr<QLocalSocket> socket;
        int unanswered = 0;
    };

    using Servers = std::map<QString, std::shared_ptr<QLocalServer>>; // by name

    bool listen(const QString &name, Servers &wanted);
    void replace(Servers &servers, Servers wanted);
    void accept(QLocalServer &server);
    void read(int client);
    void drop(int client);

    ProcessRole m_role;
    Listener m_listener;
    std::set<QString> m_names;
    // These four are touched on the sockets' thread only.
    Servers m_byInstrument;
    Servers m_byWire;
    std::map<int, Client> m_clients;
    int m_lastClientNumber = 0;
    WorkerThread m_thread;
};

} // namespace rigdeck
