#pragma once

#include "app/logs/recording/recorder.h"
#include "app/owner/owner_server.h"
#include "app/rig/live_computed.h"
#include "app/rig/sleep_guard.h"
#include "devices/session/device_model.h"
#include "devices/session/watchdog_keeper.h"

#include "app/engine/extension_handle.h"
#include "devices/model/assertion.h"
#include <QTimer>

namespace rigdeck {

class OwnerRequestHandler;
class DiagnosticHistory;
struct DiagnosticSnapshot;
class SharedStop;

// The interface to a running rig for the window and the command line. It passes requests to the RigEngine on
// the bus thread, and collects what comes back about 30 times a second. It lives on the GUI thread, and the
// window's Workspace or a subcommand owns it.
class Rig : public QObject
{
    Q_OBJECT

public:
    struct Options
    {
        std::size_t historyBytes = 512'000'000; // 0 keeps none
        // In any role but Owner, the rig arms no watchdog, stops nothing for an alarm, and publishes nothing.
        ProcessRole role = ProcessRole::Owner;
        QString command = "window"; // as "rigdeck status" names this process
    };

    Rig(RigConfig config, const Options &options);
    ~Rig() override;

    const RigConfig &config() const { return m_topology.config; }
    const RigTopology &topology() const { return m_topology; }
    // In the configuration's order.
    const std::vector<std::unique_ptr<DeviceModel>> &devices() const { return m_devices; }
    // A device's number is its position until the rig is edited. A model lasts as long as the rig.
    DeviceModel &device(DeviceId id) const { return *m_byId[id]; }
    // Null if there is none.
    DeviceModel *deviceNamed(const QString &name) const;
    std::vector<const DeviceModel *> devicesOn(const QString &link) const;
    const LinkStatus &linkStatus(int index) const { return m_links[m_topology.linkIds[index]]; }

    // Every channel that has a history, the computed ones last.
    std::vector<Series> series() const;
    std::size_t historyBudget() const { return m_options.historyBytes; }
    void setHistoryBudget(std::size_t bytes) { m_options.historyBytes = bytes; }

    // The devices that this edit would remove or have to reconnect.
    std::vector<DeviceModel *> disturbedBy(const RigConfig &edited) const;
    // Applies an edited configuration. Devices that the edit does not disturb carry on, as does a recording.
    void reconfigure(RigConfig edited);
    // Starts a connection test. Its result comes in tested(), with the number that is returned here.
    int test(const LinkConfig &link, const std::optional<DeviceConfig> &device);
    // Adds an event to the window's list and to the recording, if there is one.
    void addEvent(EventKind kind, const QString &text, Severity severity = Severity::Normal);
    // Posts `job` to the bus thread, where it is called with the engine.
    void onBus(const std::function<void(RigEngine &)> &job);
    // Adds the extension that `make` returns to the engine, for as long as the handle lives.
    template <typename Make>
    auto addExtension(Make make)
    {
        return ExtensionHandle<typename std::invoke_result_t<Make, RigEngine &>::element_type>(
            m_engine, std::move(make));
    }
    // `done` gets the links' statistics and the latest events and traffic, on the GUI thread.
    void takeSnapshot(const std::function<void(const DiagnosticSnapshot &)> &done);

    // Makes this process the owner of the rig's outputs until the rig is released: no other process can own
    // them, and their requests are served here. Returns the reason if that fails, or else an empty string.
    QString claim();
    // Like claim(), for a one-shot command, and only for the outputs on the links of these devices. Returns
    // false if another one-shot command holds any of those outputs.
    bool claimLinksOf(const std::vector<DeviceId> &devices);
    // Lets another process's Stop All find this process, even before it has claimed any instrument.
    void announce();
    // While a device is lent, another process's engine feeds its model and takes its writes.
    void lend(DeviceId device, bool isLent);
    // The rig must have been claimed first.
    void connectAll();
    void connectDevices(const std::vector<DeviceId> &devices);
    // Stops drives under our control, restores watchdogs, closes the links, then emits released().
    void release(Departure departure = Departure::OnPurpose);
    bool isConnected() const;
    bool isReleasing() const { return m_releasing; }

    // Stop All also reaches the other processes that hold instruments of this rig.
    void stopAll(Origin origin);
    const std::vector<AlarmState> &alarms() const { return m_alarms.alarms; }
    // An empty name acknowledges all alarms.
    void acknowledge(const QString &name);
    const BrokerStatus &brokerStatus() const { return m_broker; }

    void startRecording(const QString &folder, const TestDescription &test = {});
    void stopRecording();
    // Null unless recording, or still closing a log.
    const Recorder *recorder() const { return m_recorder.get(); }

signals:
    void updated();
    void eventOccurred(const rigdeck::Event &event);
    void deviceAdded(rigdeck::DeviceModel *device);
    void reconfigured();
    void tested(const rigdeck::TestResult &result);
    void alarmsChanged();
    void stopStarted();
    void stopFinished(const rigdeck::StopReport &report);
    void released(bool inOrder);
    void recordingStarted();
    void recordingFinished(const rigdeck::Recorder::Result &result);

private:
    void arrangeDevices();
    std::unique_ptr<DeviceModel> createDevice(DeviceId id, const DeviceConfig &config);
    void startEngine();
    void acceptRequests();
    void onSharedStopFinished(const StopReport &report);
    void onReleased(bool inOrder);
    bool mustStayAwake() const;
    void collect();
    void apply(const EngineMessage &message);
    void fitHistories();

    ThreadAffinity m_affinity;
    RigTopology m_topology;
    Options m_options;
    std::vector<std::unique_ptr<DeviceModel>> m_devices;
    std::vector<std::unique_ptr<DeviceModel>> m_departed;
    std::vector<DeviceModel *> m_byId;
    LiveComputed m_computed;
    std::vector<LinkStatus> m_links; // by their numbers
    AlarmList m_alarms;
    BrokerStatus m_broker;
    std::set<DeviceId> m_lent;
    std::unique_ptr<SharedStop> m_sharedStop;
    std::optional<Departure> m_releaseAfterStop;
    int m_tests = 0;
    bool m_wantsConnection = false;
    bool m_releasing = false;
    QTimer m_collectTimer;
    QTimer m_budgetTimer;
    Inbox m_inbox;
    std::unique_ptr<Recorder> m_recorder;
    std::optional<SleepGuard> m_sleepGuard;
    OwnerServer m_server;
    Worker<RigEngine> m_engine; // on the bus thread
    std::optional<ExtensionHandle<OwnerRequestHandler>> m_requestHandler;
    std::optional<ExtensionHandle<DiagnosticHistory>> m_history;
};

} // namespace rigdeck
