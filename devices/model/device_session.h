#pragma once

#include "devices/model/throttle.h"
#include "devices/model/write_gate.h"

namespace rigdeck {

// One device on the bus thread: its driver, its gate and its latest values. Turns what the driver says
// into readings, status and events, and notices when values grow stale.
class DeviceSession : private DriverHost
{
public:
    struct Surroundings
    {
        Scheduler &scheduler;
        Outlet &outlet;
        CanPort *can = nullptr;
        ModbusPort *modbus = nullptr;
        bool mayArmWatchdog = true;
        bool listensOnly = false; // to a trace; every write is refused
    };
    struct Alarms
    {
        QString interlock;
        AlarmMark gravest;
        std::map<ItemId, Severity> items;
    };
    using Done = std::function<void(const Verdict &)>;

    DeviceSession(DeviceId id, DeviceConfig config, const Surroundings &surroundings);

    const DeviceConfig &config() const { return m_config; }
    bool isConnected() const { return m_status.connection != Connection::Disconnected; }

    bool isOnline() const override { return m_status.connection == Connection::Online; }
    const DeviceStatus &status() const { return m_status; }
    const Reading &latest(ItemId item) const { return m_latest[item]; }
    const ItemRules &rules(ItemId item) const { return m_rules[item]; }
    QString text(ItemId item) const { return m_texts.contains(item) ? m_texts.at(item) : QString(); }
    bool isStopping() const { return m_stop.isOpen(); }

    void amend(const DeviceConfig &edited);
    void setAlarms(const Alarms &alarms);

    void connect();
    void linkUp();
    void linkDown(const QString &problem);
    // Lets the driver tidy up, then disconnects.
    void release(const Done &done);

    // Disconnects without a word to the instrument, which is right only if nothing was ever written.
    void abandon();

    void write(const Command &command);
    void hold(bool held) { m_driver->hold(held); }
    // Discards unfinished writes and makes the instrument safe. Waits for a link that is still opening.
    // A stop that times out stays owed: it is tried again whenever the instrument is heard, until it is
    // confirmed, somebody switches on, or the device is disconnected.
    void stop(const Done &done = {});

    // For a session that takes another's place.
    bool owesStop() const { return m_stopOwedFrom || m_stop.isOpen(); }
    void oweStop() { m_stopOwedFrom = m_scheduler.now(); }

    // Gives a recording that starts now what it would otherwise never see: identity, settings, status.
    void introduce(Outlet &newcomer) const;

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

    void setConnection(Connection connection, const QString &problem = {});
    void haltDriver();
    void continueLeaving();
    void finishWrite(const WriteResult &result);
    void finishStop(const Verdict &verdict);
    void watch();
    void reportGap(ItemId item, Time end);
    void emitReading(const Reading &reading);
    void markStale(Reading &reading);
    void refreshStatus();
    void refreshRules();
    Event connectionEvent() const;

    DeviceConfig m_config;
    Scheduler &m_scheduler;
    Outlet &m_outlet;
    std::vector<Reading> m_latest;
    std::vector<std::vector<ItemId>> m_flagsOf; // by word
    std::vector<ItemRules> m_rules;
    std::map<ItemId, QString> m_texts;
    DeviceStatus m_status;
    DeviceStatus m_announced;
    QString m_languageSample;
    std::uint32_t m_cycle = 0;
    Duration m_staleAfter = 1s;
    bool m_driverRunning = false;
    bool m_listensOnly;
    Time m_lastPublished;
    std::optional<Reading> m_beforeGap; // the last sample of a channel that has turned stale while online
    Throttle m_gapReports{20};
    Throttle m_lengthReports;
    Ticket m_stop;
    std::vector<Done> m_stopListeners;
    Time m_stopDeadline;
    std::optional<Time> m_stopOwedFrom;
    bool m_stopOwedBlind = false; // to be tried once even if the instrument is silent
    Done m_whenReleased;
    Ticket m_release;
    Time m_releaseDeadline;
    std::unique_ptr<Driver> m_driver;
    WriteGate m_gate;
    Timer m_watch;
};

} // namespace rigdeck
