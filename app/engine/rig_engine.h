#pragma once

#include "app/config/rig_topology.h"
#include "app/engine/alarm_watch.h"
#include "app/engine/computed_values.h"
#include "app/engine/connection_test.h"
#include "app/engine/engine_extension.h"
#include "app/engine/inbox.h"
#include "app/engine/sequence_status.h"

#include "devices/model/assertion.h"
#include <list>

namespace rigdeck {

// Runs a rig's links, device sessions, alarms and extensions, and carries out Stop All across them. The Rig
// owns it through a Worker, and it lives on the bus thread.
class RigEngine : private EngineSink
{
public:
    // The engine's mode and its dependencies, which tests can replace.
    struct Context
    {
        bool isOneShot = false; // arms no watchdog, and no alarm stops anything
        Scheduler &scheduler = systemScheduler();
        std::function<std::unique_ptr<Link>(const LinkConfig &, Scheduler &)> createLink =
            rigdeck::createLink;
        std::shared_ptr<WatchdogNotes> watchdogNotes = std::make_shared<WatchdogNotes>();
    };
    // The recording and the sequence that are under way, as reported to other processes that ask.
    struct Activity
    {
        QString logFolder;
        QString sequenceName;
        std::optional<SequenceStatus> sequence; // of the present or the last run
    };

    RigEngine(const RigTopology &topology, EngineSink &front, Context context);
    ~RigEngine() override;

    // Releases the links and devices that have left the topology. A new device is connected only after that,
    // since it may need the same port or address. Everything else carries on.
    void applyConfig(const RigTopology &topology);
    // Opens only the links that these devices need.
    void connect(const std::vector<DeviceId> &devices);
    // Disconnects every device, and sends a Released message when that is done.
    void release(Departure departure = Departure::OnPurpose);
    void write(const Command &command);
    void hold(DeviceId device, bool held);
    // Stops every device that can be stopped, or `only` those given, and connects any of them that is not
    // connected. Sends a StopReport when that is done.
    void stopAll(Origin origin, const std::optional<std::vector<DeviceId>> &only = std::nullopt);
    // Starts a ConnectionTest, which ends in a TestResult message with this number.
    void test(int number, const LinkConfig &link, const std::optional<DeviceConfig> &device);

    // Also sends all readings and messages to the recorder's inbox. Null ends the recording.
    void record(std::shared_ptr<Inbox> recorder);
    void notify(const EngineMessage &message) override;

    // The functions from here on are called by engine extensions, on the bus thread. A link is identified by
    // its number in the RigTopology.
    void addExtension(std::unique_ptr<EngineExtension> extension)
    {
        m_extensions.push_back(std::move(extension));
    }
    // Returns the first extension of type T, or null.
    template <typename T>
    T *findExtension() const
    {
        for (const std::unique_ptr<EngineExtension> &extension : m_extensions) {
            if (auto *found = dynamic_cast<T *>(extension.get()))
                return found;
        }
        return nullptr;
    }
    void removeExtension(const EngineExtension &extension);
    const RigTopology &topology() const { return m_topology; }
    Link &link(int link) const { return *m_links[link]; }
    const QString &linkName(int link) const { return m_linkNames[link]; }
    std::vector<const DeviceConfig *> connectedOn(int link) const;
    void closeIfIdle(int link);
    Scheduler &scheduler() const { return m_context.scheduler; }
    DeviceSession &session(DeviceId device) const { return *m_sessions.at(device); }
    std::size_t sessionCount() const { return m_sessions.size(); }
    bool isOneShot() const { return m_context.isOneShot; }
    Activity &activity() { return m_activity; }
    AlarmWatch &alarms() { return m_alarms; }
    ComputedValues &computed() { return m_computed; }
    // Adds a row of results to the log.
    void recordResult(const ResultRecord &result);
    void report(EventKind kind, Severity severity, const QString &text);
    // `done` may be called before this returns, or from inside a driver's call.
    void write(Command command, DeviceSession::Done done);
    // Stops one device in the same way as Stop All does.
    void stop(DeviceId device);
    bool isStopping() const;
    void announceTrip(const QString &alarm);
    void reviewRelease() { m_releaseTimer.startOnce({}); }

private:
    void deliver(const Reading &reading) override;

    void addLink(const LinkConfig &config);
    void addSession(const RigTopology &topology, std::size_t index);
    std::vector<DeviceSession *> peersOf(DeviceId device) const;
    void releaseRemovedDevice(DeviceId departed, DeviceId firstNew);
    void transferPendingStop(DeviceId departed, DeviceId firstNew);
    void connectDevice(DeviceId device);
    void freeRemovedSessions();
    void continueChange();
    bool awaitsDeparture(DeviceId device) const;
    bool isNeededByExtension(int link) const;
    void onStopped(DeviceId device, const Verdict &verdict);
    void continueRelease();
    void announceLink(int link);
    std::optional<TestResult> resultIfAddressInUse(const DeviceConfig &device, int link) const;

    ThreadAffinity m_affinity;
    EngineSink &m_front;
    Context m_context;
    RigTopology m_topology;
    std::shared_ptr<Inbox> m_recorder;
    // Indexed by link number. A link that has left the topology stays here, closed.
    std::vector<std::unique_ptr<Link>> m_links;
    // A session whose device has left the topology is freed once it is disconnected and no extension needs
    // it.
    std::map<DeviceId, std::unique_ptr<DeviceSession>> m_sessions;
    std::vector<int> m_linkOfSession;
    std::vector<QString> m_linkNames;
    std::list<ConnectionTest> m_tests;
    std::vector<std::unique_ptr<EngineExtension>> m_extensions;
    std::vector<DeviceId> m_waitingToConnect;
    StopReport m_stopReport;
    std::vector<DeviceId> m_stopping;
    bool m_wantsRelease = false;
    Departure m_departure = Departure::OnPurpose;
    Activity m_activity;
    int m_releasing = 0;
    Released m_released;
    std::map<int, DeviceSession::Done> m_awaited; // writes, by their tokens
    int m_tokens = 0;
    AlarmWatch m_alarms;
    ComputedValues m_computed{*this};
    Timer m_changeTimer;
    Timer m_releaseTimer;
    Timer m_statusTimer;
};

} // namespace rigdeck
