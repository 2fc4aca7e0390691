#pragma once

#include "app/engine/rig_engine.h"
#include "app/remote/remote_commands.h"
#include "app/sequences/sequence_runner.h"
#include "tests/explorer/other_processes.h"

namespace rigdeck::explorer {

class World;

// One life of Rigdeck's bus thread, with the people and scripts that use it. It passes their requests to the
// engine and to the judge, and the engine's claims to the judge. The World owns it, and destroying it is the
// process's death.
class Program : private EngineSink
{
public:
    // A brief one is "rigdeck stop".
    Program(World &world, bool isBrief);
    ~Program() override;
    Q_DISABLE_COPY_MOVE(Program)

    bool takesRequests() const { return !m_isBrief && !m_isLeaving; }
    bool isBusy() const { return m_engine->isStopping() || m_runner; }
    bool hasLeft() const { return m_hasLeft; }
    bool isOnline(const StandIn &standIn) const;

    // Writes are spelt "item=value,item=value". A person goes no further after a refusal.
    void write(StandIn &standIn, const QString &writes);
    void sendRemoteLine(StandIn &standIn, const QString &writes);
    // These two are “rigdeck set” and “rigdeck stop” in another process.
    void setFromOutside(StandIn &standIn, const QString &writes, std::optional<Duration> patience);
    void stopFromOutside();
    // The steps name instruments as they are now called.
    void runSequence(const QJsonObject &json);
    void abortSequence();
    void stopAll();
    void acknowledge();
    bool mayEdit() const { return takesRequests() && !m_runner; }
    // Takes over the stand-ins' entries as they now are.
    void applyEdit();
    void leave(bool isOnPurpose);

private:
    void deliver(const Reading & /*reading*/) override {}
    void notify(const EngineMessage &message) override;

    void onEvent(const Event &event);
    void onWriteResult(const WriteResult &result);
    void followTopology();
    DeviceId idOf(const StandIn &standIn) const;
    Judge::Request &announce(StandIn &standIn, const QString &item, double value);
    void continueRemoteLine();
    void collectRun();
    void endRunRequest(const Verdict &verdict);

    World &m_world;
    Judge &m_judge;
    bool m_isBrief;
    RigTopology m_topology;
    std::vector<StandIn *> m_standIns; // by the devices' numbers
    std::unique_ptr<RigEngine> m_engine;
    std::optional<OtherProcesses> m_otherProcesses;
    std::shared_ptr<void> m_lifetime = std::make_shared<bool>();
    bool m_isLeaving = false;
    bool m_hasLeft = false;

    std::unique_ptr<RemoteRig> m_remoteRig;
    std::unique_ptr<RemoteCommands> m_remote;
    std::deque<scpi::Request> m_remoteLine;
    StandIn *m_remoteTarget = nullptr;
    Judge::Request *m_remoteRequest = nullptr;
    bool m_hasRemoteLineFailed = false;

    SequenceRunner *m_runner = nullptr;
    std::shared_ptr<SequenceMailboxes> m_mailboxes;
    Judge::Request *m_runRequest = nullptr;
    Timer m_remoteTurn;
    Timer m_runCollector;
};

} // namespace rigdeck::explorer
