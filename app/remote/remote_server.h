#pragma once

#include "app/engine/engine_extension.h"
#include "app/remote/remote_client.h"

#include <QTcpServer>

namespace rigdeck {

// The remote interface on the bus thread.
class RemoteServer : public EngineExtension
{
public:
    static constexpr std::size_t maxClients = 8;

    RemoteServer(RigEngine &engine, const RemoteOptions &options, std::shared_ptr<RemoteMailboxes> post);

    void setLogFolder(const QString &folder) { m_rig.logFolder = folder; }
    void answerRecordingRequest(int client, const QString &problem);
    // Before it is dismissed from a rig that carries on.
    void close();

    void onStopAll() override;

    void onMessage(const EngineMessage &message) override;
    void onTopologyChanged() override { m_rig.followTopology(); }

private:
    void accept();
    void tidy();

    RemoteRig m_rig;
    QTcpServer m_server;
    std::map<int, RemoteClient> m_clients;
    int m_arrivals = 0;
    RemoteStatus m_status;
    Timer m_timer;
};

} // namespace rigdeck
