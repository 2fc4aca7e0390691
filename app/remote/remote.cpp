#include "app/remote/remote.h"

#include "app/engine/rig_engine.h"
#include "app/remote/remote_server.h"
#include "devices/model/tr.h"

namespace rigdeck {

Remote::Remote(Rig &rig, RemoteOptions options, FolderMaker newLogFolder)
    : m_rig(rig), m_options(std::move(options)), m_newLogFolder(std::move(newLogFolder)),
      m_server(rig.addExtension([options = m_options, mailboxes = m_mailboxes](RigEngine &engine) {
          return std::make_unique<RemoteServer>(engine, options, mailboxes);
      }))
{
    connect(&rig, &Rig::updated, this, &Remote::collect);
    connect(&rig, &Rig::recordingStarted, this, [this] { answerAll(m_rig.recorder()->folder(), {}); });
    connect(&rig, &Rig::recordingFinished, this,
            [this](const Recorder::Result &result) { answerAll({}, result.problem); });
    if (rig.recorder())
        answerAll(rig.recorder()->folder(), {});
}

Remote::~Remote()
{
    m_server.post(&RemoteServer::close);
}

void Remote::collect()
{
    for (const RemoteMailboxes::RecordingRequest &request : m_mailboxes->recordingRequests.take().entries)
        grant(request);
    if (const std::vector<RemoteStatus> statuses = m_mailboxes->statuses.take().entries; !statuses.empty()) {
        if (std::exchange(m_status, statuses.back()).port == 0 && m_status.port != 0)
            emit listening();
        emit changed();
    }
}

void Remote::grant(const RemoteMailboxes::RecordingRequest &request)
{
    if (request.starts == (m_rig.recorder() != nullptr)) {
        const QString problem = request.starts ? Tr::tr("A recording is already under way.") : QString();
        return m_server.post([request, problem](RemoteServer &server) {
            server.answerRecordingRequest(request.client, problem);
        });
    }
    m_waiting.push_back(request.client);
    if (request.starts)
        m_rig.startRecording(m_newLogFolder(request.name.isEmpty() ? m_rig.config().name : request.name),
                             {request.name, {}});
    else
        m_rig.stopRecording();
}

void Remote::answerAll(const QString &folder, const QString &problem)
{
    m_server.post([folder, problem, clients = std::exchange(m_waiting, {})](RemoteServer &server) {
        server.setLogFolder(folder);
        for (const int client : clients)
            server.answerRecordingRequest(client, problem);
    });
}

} // namespace rigdeck
