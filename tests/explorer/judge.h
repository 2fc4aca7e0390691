#pragma once

#include "tests/explorer/drawn_alarm.h"

#include "devices/session/engine_message.h"
#include <list>

namespace rigdeck::explorer {

// A violation of one of the numbered rules in docs/safety.md.
struct Breach
{
    int rule = 0;
    QString kind; // the text by which breaches from different scenarios are grouped
    QString instrument;
    Duration at{};
};

// Situations that are hard to reach. They are counted to show that a search has exercised the safety rules.
enum class RareState {
    SwitchOnRefused,
    SwitchOnUnconfirmedButOn,
    StopDuringSwitchOn,
    StopNotConfirmed,
    StopBehindASilentUnit,
    SwitchOnAskedDuringTrip,
    OutputBeyondLimit,
    DeathWithWatchdogArmed,
    LeavingWithStopOwed,
    TakenBackAtTheKnob,
    DropOutDuringRun,
    RunPassed,
};
using RareCounts = std::map<RareState, qint64>;

// Compares what people asked for and what Rigdeck claims with the true state of the stand-ins, by the rules
// of docs/safety.md. It never reads Rigdeck's own state. The World owns it.
class Judge
{
public:
    // A write that a person, a script or a sequence has asked for. It is open from `begun` until its verdict.
    struct Request
    {
        StandIn *standIn = nullptr;
        QString item; // empty for a step of a sequence, which may write several
        double value = 0;
        bool mayEnergise = false;
        Time begun{};
        Time ended = Time::max();
        bool hasEnergised = false;
        bool isConfirmed = false;
        Time intended = begun; // when the command began, if it makes several writes
    };

    Judge(const EventClock &clock, const StandIns &all, const std::vector<DrawnAlarm> &alarms);

    // Called once the stand-ins are in their first state.
    void begin();
    void afterEvent();
    const std::optional<Breach> &breach() const { return m_breach; }
    const RareCounts &rareCounts() const { return m_rare; }

    // The stand-ins call these while they obey a message.
    void onEnergised(StandIn &standIn, bool isCoupled = false);
    void onTableStarted(StandIn &standIn, double volts);
    void onSwitchedOff(StandIn &standIn, bool isCoupled);
    void onWatchdogDisarmed(StandIn &standIn);
    void onSelected(StandIn &standIn);
    void onUnevenBraking(StandIn &standIn);
    void onTakenBack(StandIn &standIn);

    // These report what people do, and what happens at the instruments.
    void onDisturbance(StandIn &standIn);
    void onProgramStarted(bool isOneShot);
    void onLeaving(bool isOnPurpose);
    void onProgramEnded();
    Request &onRequest(StandIn &standIn, const QString &item, double value, bool mayEnergise);
    void onStopAll(bool isByPerson);
    void onReconnected(StandIn &standIn);
    void onRunStarted();

    // These pass on what Rigdeck claims.
    void onOnline(StandIn &standIn);
    void onVerdict(Request &request, const Verdict &verdict);
    void onStopVerdict(StandIn &standIn, const Verdict &verdict);
    void onAlarms(const AlarmList &list);
    void onRunWrote(StandIn &standIn, bool switchesOn, bool switchesOff);
    void onCheckPassed(StandIn &standIn, bool claimsOn);
    void onRunEnded(bool passed);

    // These are called at the end of a scenario, after the faults have ended.
    bool isAnythingOwed() const;
    void expectNothingOwed();
    void expectWatchdogsRestored();
    // Records a breach, unless the scenario already has one.
    void reportBreach(int rule, const QString &kind, const StandIn *standIn = nullptr);

private:
    // Tracks since when a condition has been true without a break.
    struct Streak
    {
        std::optional<Time> since;

        void update(bool isTrue, Time now) { since = isTrue ? since.value_or(now) : std::optional<Time>(); }
        bool beganBefore(Time time) const { return since && *since < time; }
    };

    // What the judge remembers about one stand-in.
    struct Record
    {
        std::optional<StandIn::Watchdog> initialWatchdog;
        Streak on, beyondLimit, onBeyondLimit, withoutPower;
        Time lastDisturbance, lastOn, lastOff, lastStop, lastManualRequest, connected;
        Time lastUnconfirmedOn;          // when that switch-on was asked for
        std::optional<Time> stopDueFrom; // the time of a stop whose speed is yet to be judged
        std::optional<Time> takenBack;
        bool wasOnline = false;
        bool mustGoOff = false;
        bool isOnByRun = false;
        std::optional<Time> droppedOut; // when it went off after the run had switched it on
    };

    // Since when an alarm's condition has been met, its sensor has been silent, and it has been raised.
    struct AlarmRecord
    {
        Streak cause, silence, raised;
    };

    Time now() const { return m_clock.now(); }
    Record &recordOf(const StandIn &standIn);
    void reach(RareState state) { ++m_rare[state]; }
    bool isWatching() const { return m_isRunning && !m_isOneShot && !m_isLeaving; }
    bool hasBeenHealthyFor(const StandIn &standIn, Duration duration);
    Request *findCausingRequest(const StandIn &standIn, bool isCoupled);
    bool wasTrippedAt(const StandIn &standIn, Time time) const;
    void oweStop(StandIn &standIn);

    void observe(const StandIn &standIn, Record &record);
    void judgeStopSpeed(const StandIn &standIn, Record &record);
    void judgeOutput(const StandIn &standIn, const Record &record);
    Duration detectionTimeOf(const StandIn &standIn) const;
    void judgeAlarms();
    void judgeConfirmation(const Request &request);
    void noteDropOut(const StandIn &standIn, Record &record);

    const EventClock &m_clock;
    const StandIns &m_all;
    const std::vector<DrawnAlarm> &m_alarms;
    Time m_lastEvent;
    int m_eventsAtOneTime = 0;
    std::vector<Record> m_records;           // in the order of m_all
    std::vector<AlarmRecord> m_alarmRecords; // in the order of m_alarms
    std::list<Request> m_requests;
    QStringList m_raisedFaults; // the instruments for which Rigdeck shows an active fault alarm
    bool m_isRunning = false;
    bool m_isOneShot = false;
    bool m_isLeaving = false;
    bool m_leavesOnPurpose = false;
    std::optional<Time> m_runStarted;
    Time m_lastRunWrite;
    Time m_lastStopAll;                       // when the last Stop All began, or a stop was last reported
    const StandIn *m_lostDuringRun = nullptr; // it dropped out or lost power during the run
    Time m_nextSlowCheck;
    std::optional<Breach> m_breach;
    RareCounts m_rare;
};

} // namespace rigdeck::explorer
