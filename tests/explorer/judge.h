#pragma once

#include "tests/explorer/drawn_alarm.h"

#include "devices/session/engine_message.h"
#include <list>

namespace rigdeck::explorer {

struct Breach
{
    int rule = 0;
    QString kind; // the same for every instrument and scenario
    QString instrument;
    Duration at{};
};

// The situations that a search must reach to be worth anything.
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
    // A write that somebody has asked for, from then until its verdict.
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
        Time intended = begun; // a command that makes several writes is one decision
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

    // These tell of what people and the instruments' surroundings do.
    void onMishap(StandIn &standIn);
    void onProgramStarted(bool isBrief);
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

    // These are for the end of a scenario, when the faults are over.
    bool isAnythingOwed() const;
    void expectNothingOwed();
    void expectAllPutBack();
    void complain(int rule, const QString &kind, const StandIn *standIn = nullptr);

private:
    // How long something has been true without a break.
    struct Spell
    {
        std::optional<Time> since;

        void update(bool isTrue, Time now) { since = isTrue ? since.value_or(now) : std::optional<Time>(); }
        bool beganBefore(Time time) const { return since && *since < time; }
    };

    struct Record
    {
        std::optional<StandIn::Watchdog> watchdogFound;
        Spell on, beyondLimit, onBeyondLimit, withoutPower;
        Time lastMishap, lastOn, lastOff, lastStop, lastPersonsCall, connected;
        std::optional<Time> stopDueFrom; // the stop whose speed is yet to be judged
        std::optional<Time> takenBack;
        bool wasOnline = false;
        bool mustGoOff = false;
        bool isOnByRun = false;
        std::optional<Time> droppedOut; // after the run had switched it on
    };

    struct AlarmRecord
    {
        Spell cause, silence, raised;
    };

    Time now() const { return m_clock.now(); }
    Record &recordOf(const StandIn &standIn);
    void reach(RareState state) { ++m_rare[state]; }
    bool isWatching() const { return m_isRunning && !m_isBrief && !m_isLeaving; }
    bool hasBeenSoundFor(const StandIn &standIn, Duration duration);
    Request *requestBehind(const StandIn &standIn, bool isCoupled);
    bool wasTrippedAt(const StandIn &standIn, Time time) const;
    void oweStop(StandIn &standIn);

    void observe(const StandIn &standIn, Record &record);
    void judgeStopSpeed(const StandIn &standIn, Record &record);
    void judgeOutput(const StandIn &standIn, const Record &record);
    Duration noticeTimeOf(const StandIn &standIn) const;
    void judgeAlarms();
    void judgeConfirmation(const Request &request);
    void noteDropOut(const StandIn &standIn, Record &record);

    const EventClock &m_clock;
    const StandIns &m_all;
    const std::vector<DrawnAlarm> &m_alarms;
    Time m_lastEvent;
    int m_eventsAtOneTime = 0;
    std::vector<Record> m_records;           // with the stand-ins
    std::vector<AlarmRecord> m_alarmRecords; // with the alarms
    std::list<Request> m_requests;
    QStringList m_raisedFaults; // the instruments that Rigdeck shows with a grave alarm of their own
    bool m_isRunning = false;
    bool m_isBrief = false;
    bool m_isLeaving = false;
    bool m_leavesOnPurpose = false;
    std::optional<Time> m_runStarted;
    Time m_lastRunWrite;
    Time m_lastStopAll;                    // its beginning, and then its end
    const StandIn *m_spoiledRun = nullptr; // an output of it dropped out, or it was without power
    Time m_nextSlowLook;
    std::optional<Breach> m_breach;
    RareCounts m_rare;
};

} // namespace rigdeck::explorer
