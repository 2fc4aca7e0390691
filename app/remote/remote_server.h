#pragma once

#include "app/engine/engine_extension.h"
#include "app/remote/remote_client.h"

#include <QTcpServer>

namespace rigdeck {

// The remote interface's TCP server, which accepts and owns the clients. Remote adds it to the engine, which
// owns it on the bus thread.
class RemoteServer : public EngineExtension
{
public:
    static constexpr std::size_t maxClients = 8;

    RemoteServer(RigEngine &engine, const RemoteOptions &options, std::shared_ptr<RemoteMailboxes> post);

    void setLogFolder(const QString &folder) { m_rig.logFolder = folder; }
    void answerRecordingRequest(int client, const QString &problem);
    // Must be called before the server is removed from an engine that carries on running.
    void close();

    void onStopAll() override;

    void onMessage(const EngineMessage &message) override;
    void onTopologyChanged() override { m_rig.followTopology(); }

private:
    void accept();
    void reviewClients();

    RemoteRig m_rig;
    QTcpServer m_server;
    std::map<int, RemoteClient> m_clients;
    int m_lastClientNumber = 0;
    RemoteStatus m_status;
    Timer m_timer;
};

} // namespace rigdeck
