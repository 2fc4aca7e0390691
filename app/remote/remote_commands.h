#pragma once

#include "app/config/rig_config.h"
#include "app/remote/remote_options.h"
#include "app/remote/scpi.h"

#include <deque>
#include <set>

namespace rigdeck {

class RigEngine;

// The engine, the options and the tables of names that all clients share. The RemoteServer owns it, on the
// bus thread.
struct RemoteRig
{
    RigEngine &engine;
    RemoteOptions options;
    std::shared_ptr<RemoteMailboxes> post;
    QHash<QString, ItemAddress> items{}; // with the devices' numbers
    QString list{};
    QString logFolder{};

    void followTopology();
};

// Carries out one client's requests, one at a time, and keeps that client's error queue. Its RemoteClient
// owns it, on the bus thread.
class RemoteCommands
{
public:
    // `done` is called once for each request, perhaps before carryOut() returns. A query always has an
    // answer.
    using Done = std::function<void(const QString &answer)>;

    RemoteCommands(RemoteRig &rig, int client, Done done);

    bool isAdmitted() const { return m_isAdmitted; }
    // False while an instrument that the request names is still connecting.
    bool isReadyFor(const scpi::Request &request) const;
    void carryOut(const scpi::Request &request);
    void complain(const scpi::Error &error);

    void onStopped(const StopReport &report);
    void onLogAnswer(const QString &problem);
    bool startsAStream(const scpi::Request &request) const;
    void forgetStreams() { m_streams.clear(); }
    // Stops each device on which this client started something that needs a stream of commands from Rigdeck.
    void stopStreams();

private:
    QString answerTo(const scpi::Request &request);
    QString accessMask(const scpi::Request &request, int &mask, int usedBits);
    void get(const QStringList &names);
    QString valueOf(const QString &name);
    void set(QStringList arguments);
    void write(const Command &command, const QString &name, const std::function<QString()> &answer);
    void fail(const scpi::Error &error, const QString &answer = {});

    RemoteRig &m_rig;
    int m_client;
    std::shared_ptr<Done> m_done; // a write may outlast the client
    bool m_isAdmitted;
    bool m_hasLineFailed = false;
    bool m_hasLineEnded = true;
    bool m_awaitsStop = false;
    std::deque<scpi::Error> m_errors;
    scpi::StatusRegisters m_status;
    std::set<DeviceId> m_streams;
};

} // namespace rigdeck
