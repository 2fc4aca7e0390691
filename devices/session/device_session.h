#pragma once

#include "devices/links/can_port.h"
#include "devices/links/modbus_port.h"
#include "devices/model/assertion.h"
#include "devices/model/throttle.h"
#include "devices/session/rig_limits.h"
#include "devices/session/stop_machine.h"
#include "devices/session/switch_on.h"
#include "devices/session/watchdog_keeper.h"
#include "devices/session/write_gate.h"

namespace rigdeck {

// Runs one device: it owns the driver, the write gate, the stop and watchdog logic and the latest values. It
// turns the driver's reports into readings, status and events, and marks values that grow stale. RigEngine or
// a ConnectionTest owns it on the bus thread; a TracePlayer owns it on the thread that plays a trace.
class DeviceSession : private DriverHost, private WriteGate::Host, private StopMachine::Host
{
public:
    struct Context
    {
        Scheduler &scheduler;
        EngineSink &sink;
        CanPort *can = nullptr;
        ModbusPort *modbus = nullptr;
        bool mayArmWatchdog = true;
        bool listensOnly = false; // true when playing a trace; every write is refused
        // The other devices that its link-wide commands reach.
        std::function<std::vector<DeviceSession *>()> peers{};
        std::shared_ptr<WatchdogNotes> watchdogNotes{};
        QString key{}; // names the instrument, whatever the rig calls it
    };
    // How the rig's alarms currently affect this device.
    struct Alarms
    {
        QString interlock;
        AlarmMark gravest;
        std::map<ItemId, Severity> items;
        bool isGuarded = false; // some alarm rule would stop this device
    };
    using Done = std::function<void(const Verdict &)>;

    DeviceSession(DeviceId id, DeviceConfig config, const Context &context);

    const DeviceConfig &config() const { return m_config; }
    bool isConnected() const { return m_status.connection != Connection::Disconnected; }

    bool isOnline() const override { return m_status.connection == Connection::Online; }
    const DeviceStatus &status() const { return m_status; }
    const Reading &latest(ItemId item) const { return m_latest[item]; }
    const ItemRules &rules(ItemId item) const { return m_rules[item]; }
    bool hasText(ItemId item) const { return m_texts.contains(item); }
    QString text(ItemId item) const { return m_texts.contains(item) ? m_texts.at(item) : QString(); }
    bool isStopping() const { return m_stop.isUnderWay(); }
    bool isSwitching() const override { return m_gate.isSwitching(); }
    const QString &key() const { return m_key; }

    void amend(const DeviceConfig &edited);
    void setAlarms(const Alarms &alarms);

    void connect();
    void linkUp();
    void linkDown(const QString &problem);
    // Lets the driver tidy up, then disconnects.
    void release(const Done &done, Departure departure = Departure::OnPurpose);

    // Disconnects without sending anything to the instrument, which is right only if nothing was ever
    // written.
    void abandon();

    void write(const Command &command);
    void hold(bool held) { m_driver->hold(held); }
    // Discards unfinished writes and makes the instrument safe, as StopMachine describes.
    void stop(const Done &done = {}, StopMachine::Scope scope = StopMachine::Scope::Device);

    // These pass an unconfirmed stop on to a session that replaces this one after an edit of the rig.
    bool owesStop() const { return m_stop.isOwed(); }
    void oweStop() { m_stop.scheduleWhenOnline(); }

    // See Refresher::refresh() and Refresher::watch().
    void refresh(const std::vector<ItemId> &items, const Ticket &ticket);
    void watchItems(const void *watcher, const std::vector<ItemId> &items)
    {
        m_refresher.watch(watcher, items);
    }

    // These are called by this session's SwitchOn, or by that of a peer.
    const Driver &driver() const { return *m_driver; }
    WatchdogKeeper &watchdog() { return m_watchdog; }
    std::vector<DeviceSession *> peers() const
    {
        return m_peers ? m_peers() : std::vector<DeviceSession *>();
    }
    const QString &interlock() const { return m_gate.interlock(); }
    bool isGuarded() const { return m_isGuarded; }
    void onSwitchedOn();
    void scheduleStopAfterUnconfirmed(ItemId unconfirmed,
                                      StopMachine::Scope scope = StopMachine::Scope::Device);

    // Sends the current identity, settings and status to a recording that starts now, which would otherwise
    // never see them.
    void introduce(EngineSink &newcomer) const;

private:
    void publish(ItemId item, double value, Time time) override;
    void publishText(ItemId item, const QString &text) override;
    void forget(ItemId item) override { markStale(m_latest[item]); }
    void nextCycle() override { ++m_cycle; }
    void setPace(Duration pace) override;
    void setRange(ItemId item, Range range) override { m_gate.setRange(item, range); }
    void setDecimals(ItemId item, int decimals) override;
    void setOnline() override;
    void setSilent(const QString &whatToCheck) override;
    void report(EventKind kind, Severity severity, const QString &text) override;
    void reportWrongLength(const CanFrame &frame) override;
    double value(ItemId item) const override { return m_latest[item].value; }
    void restoreWatchdog(const Ticket &ticket) override;

    void prove(const Command &command, const Ticket &proof) override { m_switchOn.prove(command, proof); }
    bool holdsWritesBack() const override
    {
        return !m_stop.isRequested() && (isStopping() || m_stop.isDue());
    }
    void onWriteEnded(const WriteResult &result, const WriteProgress &progress) override;

    bool isDriverRunning() const override { return m_driverRunning; }
    bool awaitsTurnOnLink() const override { return m_modbus.caller().awaitsFirstStopTurn; }
    QString silenceReason() const override;
    void onStopEnded(const Verdict &verdict, bool completesEarlierStop) override;

    void setConnection(Connection connection, const QString &problem = {});
    void haltDriver();
    void continueLeaving();
    void finishLeaving(const Verdict &verdict);
    void followOff(const WriteResult &result);
    void watch();
    void watchChannels();
    void watchUnansweredStop();
    void watchOutput();
    Condition presentCondition() const;
    void reportGap(ItemId item, Time end);
    void emitReading(const Reading &reading);
    void markStale(Reading &reading);
    void refreshStatus();
    void refreshRules();
    Event connectionEvent() const;

    ThreadAffinity m_affinity;
    DeviceConfig m_config;
    Scheduler &m_scheduler;
    EngineSink &m_sink;
    std::vector<Reading> m_latest;
    std::vector<std::vector<ItemId>> m_flagsOf; // the flag items of each flag word
    std::vector<ItemRules> m_rules;
    std::map<ItemId, QString> m_texts;
    DeviceStatus m_status;
    DeviceStatus m_announced;
    std::uint32_t m_cycle = 0;
    Duration m_staleAfter = 1s;
    bool m_driverRunning = false;
    bool m_listensOnly;
    Time m_lastPublished;
    std::optional<Reading> m_beforeGap; // the last sample of a channel that has turned stale while online
    Throttle m_gapReports{20};
    Throttle m_lengthReports;
    std::function<std::vector<DeviceSession *>()> m_peers;
    QString m_key;
    bool m_isGuarded = false;
    bool m_isSilencedByStop = false;
    std::optional<ItemId> m_unconfirmedOn; // sole reason for the owed stop; a confirmed off cancels it
    Done m_whenReleased;
    Departure m_departure = Departure::OnPurpose;
    Ticket m_release;
    Time m_releaseDeadline;
    CanCallerPort m_can;
    ModbusCallerPort m_modbus;
    std::unique_ptr<Driver> m_driver;
    WriteGate m_gate;
    StopMachine m_stop;
    Refresher m_refresher;
    WatchdogKeeper m_watchdog;
    SwitchOn m_switchOn;
    LimitWatch m_limitWatch;
    Timer m_continueTimer;
    Timer m_watch;
};

} // namespace rigdeck
