#pragma once

#include "app/engine/rig_engine.h"
#include "app/remote/remote_commands.h"
#include "app/sequences/running/sequence_runner.h"
#include "tests/explorer/other_processes.h"

namespace rigdeck::explorer {

class World;

// One run of Rigdeck's engine from start to exit, with the people and scripts that use it. It passes their
// requests to the engine and to the judge, and the engine's claims to the judge. The World owns it, and
// destroying it simulates the death of the process.
class Program : private EngineSink
{
public:
    // A one-shot program stands for "rigdeck stop" when no owner is running.
    Program(World &world, bool isOneShot);
    ~Program() override;
    Q_DISABLE_COPY_MOVE(Program)

    bool takesRequests() const { return !m_isOneShot && !m_isLeaving; }
    bool isBusy() const { return m_engine->isStopping() || m_runner; }
    bool hasLeft() const { return m_hasLeft; }
    bool isOnline(const StandIn &standIn) const;

    // `writes` has the form "item=value,item=value". The person gives up after a write that is not confirmed.
    void write(StandIn &standIn, const QString &writes);
    void sendRemoteLine(StandIn &standIn, const QString &writes);
    // These two are “rigdeck set” and “rigdeck stop” in another process.
    void setFromOutside(StandIn &standIn, const QString &writes, std::optional<Duration> giveUpAfter);
    void stopFromOutside();
    // The steps must use the instruments' current names, which an edit may have changed.
    void runSequence(const QJsonObject &json, const QJsonObject &called);
    // The prompt may have gone since the person saw it.
    void answerPrompt();
    void abortSequence();
    void stopAll();
    void acknowledge();
    bool mayEdit() const { return takesRequests() && !m_runner; }
    // Applies the stand-ins' current rig file entries to the engine.
    void applyEdit();
    void leave(bool isOnPurpose);

private:
    void deliver(const Reading &reading) override;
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
    bool m_isOneShot;
    RigTopology m_topology;
    std::vector<StandIn *> m_standIns; // indexed by DeviceId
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
    int m_lastQuestion = 0;
    Judge::Request *m_runRequest = nullptr;
    Timer m_remoteLineTimer;
    Timer m_runCollector;
};

} // namespace rigdeck::explorer
