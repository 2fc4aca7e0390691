#pragma once

#include "app/engine/alarm_evaluator.h"

namespace rigdeck {

class RigEngine;

// A rig's alarms on the bus thread: its rules, its instruments' own faults, and what follows from them.
class AlarmWatch
{
public:
    static constexpr Duration startUpGrace = 5s;

    // One that does not act still keeps outputs from being switched on.
    AlarmWatch(RigEngine &engine, bool acts);

    void followTopology();
    // Between connecting and disconnecting. Otherwise nothing trips, and a trip stays as it is.
    void setArmed(bool armed);
    void take(const Reading &reading);
    void take(const DeviceStatus &status);
    // Empty once the log is being written again.
    void setRecordingTrouble(const QString &trouble);
    static QString recordingAlarm();
    // All of them, for an empty name.
    void acknowledge(const QString &name, Origin origin);
    // Some rule that stops is still within its grace.
    // An interlock on every device, for as long as the engine lives.
    void forbidEnergising(const QString &reason);
    const QString &ban() const { return m_ban; }
    bool isStartingUp() const;
    const AlarmList &list() const { return m_list; }

private:
    // An instrument's or the recording's own trouble, which needs no rule.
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
    bool m_areMarksOld = true;
    Timer m_timer;
};

} // namespace rigdeck
