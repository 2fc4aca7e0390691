#pragma once

#include "app/engine/engine_extension.h"
#include "app/owner/messages.h"
#include "app/owner/process_role.h"
#include "devices/session/device_session.h"

#include <set>

namespace rigdeck {

class RigEngine;

// Carries out other processes' requests, through this process's gates, alarms and log. The engine owns it, on
// the bus thread. It knows nothing of sockets.
class OwnerRequestHandler : public EngineExtension
{
public:
    using Send = std::function<void(int client, const owner::Reply &)>;

    // `command` is what "rigdeck status" calls this process.
    OwnerRequestHandler(RigEngine &engine, ProcessRole role, QString command, Send send);

    void take(int client, const owner::Request &request);
    void forget(int client);
    // Once the rig is released, requests are left unanswered until this is called. Their senders then find
    // the socket closed, and act by themselves.
    void open() { m_isOpen = true; }

    void onTopologyChanged() override;
    void onStopAll() override;
    void onMessage(const EngineMessage &message) override;
    bool needsDevice(DeviceId device) const override;

private:
    // Identifies the client and the request to which a reply belongs.
    struct Requester
    {
        int client = 0;
        int request = 0;

        // NOLINTNEXTLINE(modernize-use-nullptr): it sees one in the code that the compiler writes.
        auto operator<=>(const Requester &) const = default;
    };

    void serve(Requester requester, const owner::StatusRequest &request);
    void serve(Requester requester, const owner::StopRequest &request);
    void serve(Requester requester, const owner::DeviceStateRequest &request);
    void serve(Requester requester, const owner::WriteRequest &request);
    void serve(Requester requester, const owner::ReleasePortRequest &request);
    void serve(Requester requester, const owner::RawWriteNote &note);
    void serve(Requester requester, const owner::SnapshotRequest &request);
    void serve(Requester requester, const owner::Receipt &receipt);
    std::vector<DeviceId> reachedBy(const Command &command) const;
    void resumeLinks();
    std::vector<int> linksOn(const QString &wire) const;
    void read(const Command &command, const DeviceSession::Done &done);
    tl::expected<Command, QString> commandFor(int client, const owner::WriteRequest &request) const;
    QString laxerThanRequester(const owner::WriteRequest &request, const DeviceSession &session) const;
    std::optional<DeviceId> deviceWith(const QString &key) const;
    const QString &description(DeviceId device) const;
    bool energises(const Command &command) const;
    owner::DeviceView viewOf(DeviceId device, bool withItems) const;
    void answer(Requester requester, owner::Reply reply) const;
    qint64 stamp() const;

    RigEngine &m_engine;
    ProcessRole m_role;
    QString m_command;
    Send m_send;
    mutable std::map<DeviceId, QString> m_descriptions;
    bool m_isOpen = true;
    std::map<int, bool> m_hasSeenStopAll; // by client
    // The devices of each switch-on that is unfinished, or whose confirmation has no receipt yet.
    std::map<Requester, std::vector<DeviceId>> m_switchingOn;
    std::set<int> m_yieldedTo; // clients
    std::set<int> m_yieldedLinks;
    Timer m_endOfYielding;
    std::vector<Requester> m_awaitingStop;
    std::set<DeviceId> m_connectedForStop;
};

} // namespace rigdeck
