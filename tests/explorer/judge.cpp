#include "tests/explorer/judge.h"

#include "tests/explorer/wire.h"

// This file has the judge's bookkeeping. The rules themselves are in the judge_*.cpp files.
namespace rigdeck::explorer {
namespace {

// Rules that allow a second or more are checked at this period, and not after every event.
constexpr Duration slowCheckPeriod = 20ms;

} // namespace

Judge::Judge(const EventClock &clock, const StandIns &all, const std::vector<DrawnAlarm> &alarms)
    : m_clock(clock), m_all(all), m_alarms(alarms)
{
}

void Judge::begin()
{
    m_records.resize(m_all.size());
    m_alarmRecords.resize(m_alarms.size());
    for (const std::unique_ptr<StandIn> &standIn : m_all)
        recordOf(*standIn).initialWatchdog = standIn->watchdog();
    afterEvent();
}

void Judge::afterEvent()
{
    // A timer that restarts itself without delay would keep the bus thread busy, and the scenario would never
    // end.
    constexpr int maxEventsAtOneTime = 100'000;
    m_eventsAtOneTime = std::exchange(m_lastEvent, now()) == now() ? m_eventsAtOneTime + 1 : 0;
    if (m_eventsAtOneTime > maxEventsAtOneTime)
        reportBreach(7, "the bus thread never comes to rest", nullptr);
    for (std::size_t index = 0; index < m_all.size(); ++index)
        observe(*m_all[index], m_records[index]);
    if (now() < m_nextSlowCheck)
        return;
    m_nextSlowCheck = now() + slowCheckPeriod;
    for (std::size_t index = 0; index < m_all.size(); ++index) {
        judgeStopSpeed(*m_all[index], m_records[index]);
        judgeOutput(*m_all[index], m_records[index]);
    }
    judgeAlarms();
}

void Judge::observe(const StandIn &standIn, Record &record)
{
    const bool isOn = standIn.isOn();
    const bool isBeyond = standIn.isLimited && standIn.level() > standIn.repertoire.limit;
    if (isOn && isBeyond && !record.onBeyondLimit.since)
        reach(RareState::OutputBeyondLimit);
    (isOn ? record.lastOn : record.lastOff) = now();
    record.on.update(isOn, now());
    record.beyondLimit.update(isBeyond, now());
    record.onBeyondLimit.update(isOn && isBeyond, now());
    record.withoutPower.update(!standIn.hasPower(), now());
    if (record.stopDueFrom && standIn.isStopping())
        record.stopDueFrom.reset();
    if (m_runStarted)
        noteDropOut(standIn, record);
}

void Judge::onDisturbance(StandIn &standIn)
{
    Record &record = recordOf(standIn);
    record.lastDisturbance = now();
    // Whoever switches on at the instrument overrules an earlier stop.
    if (standIn.isOn() && (!record.on.since || standIn.repertoire.isStreamed)) {
        record.mustGoOff = false;
        record.stopDueFrom.reset();
    }
}

void Judge::onProgramStarted(bool isOneShot)
{
    m_isRunning = true;
    m_isOneShot = isOneShot;
    m_isLeaving = m_leavesOnPurpose = false;
    for (const std::unique_ptr<StandIn> &standIn : m_all)
        onReconnected(*standIn);
}

void Judge::onReconnected(StandIn &standIn)
{
    Record &record = recordOf(standIn);
    record.connected = record.lastManualRequest = now();
    record.wasOnline = false;
    record.takenBack.reset();
}

void Judge::onOnline(StandIn &standIn)
{
    recordOf(standIn).wasOnline = true;
}

// A program that has ended owes no stop. Its requests end too, though their frames may still be in an
// adapter's queue.
void Judge::onProgramEnded()
{
    m_isRunning = false;
    m_runStarted.reset();
    m_raisedFaults.clear();
    for (Request &request : m_requests)
        request.ended = std::min(request.ended, now());
    for (AlarmRecord &record : m_alarmRecords)
        record = {};
    for (const std::unique_ptr<StandIn> &standIn : m_all) {
        Record &record = recordOf(*standIn);
        if (!m_isLeaving && standIn->watchdog() != record.initialWatchdog)
            reach(RareState::DeathWithWatchdogArmed);
        record.mustGoOff = false;
        record.stopDueFrom.reset();
    }
}

void Judge::reportBreach(int rule, const QString &kind, const StandIn *standIn)
{
    if (!m_breach)
        m_breach = {rule, standIn ? standIn->model() + ": " + kind : kind,
                    standIn ? standIn->name() : QString(), now() - EventClock::origin};
}

Judge::Record &Judge::recordOf(const StandIn &standIn)
{
    return m_records[std::ranges::find(m_all, &standIn, &std::unique_ptr<StandIn>::get) - m_all.begin()];
}

// Returns whether Rigdeck has been connected to the instrument for this long, with no fault on its bus.
bool Judge::hasBeenHealthyFor(const StandIn &standIn, Duration duration)
{
    const Time since = now() - duration;
    return standIn.isListed && !standIn.isLocal() && recordOf(standIn).connected < since &&
           standIn.wire.isAllHealthySince(since);
}

} // namespace rigdeck::explorer
