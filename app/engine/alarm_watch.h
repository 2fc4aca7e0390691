#pragma once

#include "app/engine/alarm_evaluator.h"

namespace rigdeck {

class RigEngine;

// Evaluates a rig's alarm rules, tracks its instruments' own faults, and applies the stops and interlocks
// that follow. The RigEngine owns it, on the bus thread.
class AlarmWatch
{
public:
    static constexpr Duration startUpGrace = 5s;

    // If `acts` is false, an alarm stops nothing, but still keeps outputs from being switched on.
    AlarmWatch(RigEngine &engine, bool acts);

    void followTopology();
    // Alarms are armed from connecting until disconnecting. While they are disarmed nothing trips, and an
    // existing trip stays as it is.
    void setArmed(bool armed);
    void take(const Reading &reading);
    void take(const DeviceStatus &status);
    // `trouble` is empty once the log is being written again.
    void setRecordingTrouble(const QString &trouble);
    static QString recordingAlarm();
    // An empty name acknowledges all alarms.
    void acknowledge(const QString &name, Origin origin);
    // Puts an interlock on every device, for as long as the engine lives.
    void forbidEnergising(const QString &reason);
    const QString &ban() const { return m_ban; }
    // Whether any rule that stops is still within its start-up grace period.
    bool isStartingUp() const;
    const AlarmList &list() const { return m_list; }

private:
    // A fault of an instrument or of the recording, which raises an alarm without any rule.
    struct OwnFault
    {
        QString id; // empty once it is over
        AlarmState alarm;
    };

    void followFault(OwnFault &fault, const QString &id, const AlarmState &present);
    void watchInputs();
    void beginGrace(AlarmEvaluator &rule) const;
    void judge(AlarmEvaluator &rule);
    void settle();
    void act();
    void publish();
    void markDevice(DeviceId device);
    void report(const AlarmState &alarm, Severity severity, const QString &text);

    RigEngine &m_engine;
    bool m_acts;
    bool m_isArmed = false;
    std::vector<AlarmEvaluator> m_rules;
    std::multimap<std::pair<DeviceId, ItemId>, std::pair<std::size_t, std::size_t>> m_users; // rule and input
    std::map<DeviceId, OwnFault> m_faults;
    OwnFault m_recordingFault;
    std::map<DeviceId, bool> m_isEnergised;
    std::vector<AlarmRule> m_trips; // not yet acted on
    std::vector<DeviceId> m_switchedOn;
    QString m_ban;
    QJsonValue m_entries;
    AlarmList m_list;
    bool m_areDeviceMarksStale = true;
    Timer m_timer;
};

} // namespace rigdeck
