#pragma once

#include "app/remote/remote_options.h"
#include "app/rig/rig.h"

namespace rigdeck {

class RemoteServer;

// Keeps the remote interface on for as long as it exists, and starts and stops recordings for its clients.
// The window's Automation or the "serve" subcommand owns it, on the GUI thread. It must be destroyed before
// the Rig.
class Remote : public QObject
{
    Q_OBJECT

public:
    using FolderMaker = std::function<QString(const QString &name)>;

    Remote(Rig &rig, RemoteOptions options, FolderMaker newLogFolder);
    ~Remote() override;

    const RemoteOptions &options() const { return m_options; }
    const RemoteStatus &status() const { return m_status; }

signals:
    void listening();
    void changed();

private:
    void collect();
    void grant(const RemoteMailboxes::RecordingRequest &request);
    void answerAll(const QString &folder, const QString &problem);

    Rig &m_rig;
    RemoteOptions m_options;
    FolderMaker m_newLogFolder;
    std::shared_ptr<RemoteMailboxes> m_mailboxes = std::make_shared<RemoteMailboxes>();
    ExtensionHandle<RemoteServer> m_server;
    RemoteStatus m_status;
    std::vector<int> m_waiting; // clients that wait for the recording to start or end
};

} // namespace rigdeck
