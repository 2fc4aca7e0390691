#include "tests/explorer/judge.h"
#include "tests/explorer/wire.h"

// This file checks rules 7 and 8 of docs/safety.md, and rules 1 and 6 for an output that is already on.
namespace rigdeck::explorer {
namespace {

// This allows for a few polls of a crowded chain, and for the time to act.
constexpr Duration maxDetectionTime = 3s;
constexpr Duration pollTimePerUnit = 800ms;
// After a fault, Rigdeck also needs the link's maximum back-off and the wait until it polls a silent unit
// again.
constexpr Duration maxDetectionAfterFault = 9s;

} // namespace

void Judge::onAlarms(const AlarmList &list)
{
    m_raisedFaults.clear();
    for (const AlarmState &alarm : list.alarms) {
        if (alarm.isOwnFault && alarm.isActive && alarm.severity == Severity::Fault)
            m_raisedFaults << alarm.name;
    }
    for (std::size_t index = 0; index < m_alarms.size(); ++index) {
        Streak &raised = m_alarmRecords[index].raised;
        const bool isNew = list.alarms.at(index).isRaised && !raised.since;
        raised.update(list.alarms[index].isRaised, now());
        for (const std::unique_ptr<StandIn> &standIn : m_all) {
            if (isNew && isWatching() && m_alarms[index].guards(*standIn))
                oweStop(*standIn);
        }
    }
}

// Returns how long Rigdeck may take to see a change. The units on a Modbus link are polled in turn, so the
// time grows with their number.
Duration Judge::detectionTimeOf(const StandIn &standIn) const
{
    const auto sharesLink = [&](const auto &other) {
        return other->unit != 0 && &other->wire == &standIn.wire;
    };
    return std::max<Duration>(maxDetectionTime, pollTimePerUnit * std::ranges::count_if(m_all, sharesLink));
}

void Judge::judgeAlarms()
{
    for (std::size_t index = 0; index < m_alarms.size(); ++index) {
        const DrawnAlarm &alarm = m_alarms[index];
        AlarmRecord &record = m_alarmRecords[index];
        record.cause.update(alarm.hasCause() && isWatching(), now());
        record.silence.update(isWatching() && (!alarm.sensor->hasPower() || alarm.sensor->wire.isUnplugged()),
                              now());
        if (record.raised.since)
            continue;
        const Time connected = recordOf(*alarm.sensor).connected;
        // A moving mean needs a second reading. Stops go before every reading on their link.
        const int readings = QString(alarm.form).startsWith("moving_mean") ? 2 : 1;
        const Time dueBefore = now() - readings * detectionTimeOf(*alarm.sensor);
        if (record.cause.beganBefore(dueBefore) && std::max(connected, m_lastStopAll) < dueBefore &&
            alarm.sensor->wire.isAllHealthySince(now() - maxDetectionAfterFault))
            reportBreach(7, "an alarm missed its cause: " + alarm.form, alarm.sensor);
        else if ((record.cause.beganBefore(now() - maxDetectionAfterFault) ||
                  record.silence.beganBefore(now() - maxDetectionAfterFault)) &&
                 connected < now() - maxDetectionAfterFault)
            reportBreach(7, "an alarm was blind and did not say so", alarm.sensor);
    }
}

void Judge::judgeOutput(const StandIn &standIn, const Record &record)
{
    const Time longAgo = now() - detectionTimeOf(standIn);
    if (!isWatching() || !record.on.beganBefore(longAgo) || standIn.hidesState() ||
        !hasBeenHealthyFor(standIn, detectionTimeOf(standIn)) ||
        !standIn.wire.isAllHealthySince(now() - maxDetectionAfterFault))
        return;
    if (wasTrippedAt(standIn, longAgo) && !standIn.isStopping() && record.lastDisturbance < longAgo)
        reportBreach(7, "stays on during a trip", &standIn);
    if (standIn.model() == "genesys" && standIn.entry.contains("watchdog_s") &&
        !standIn.watchdog().value().isArmed)
        reportBreach(6, "runs without the watchdog that the rig asks for", &standIn);
    if (!record.onBeyondLimit.beganBefore(longAgo))
        return;
    const bool isCommanded = std::ranges::any_of(m_requests, [&](const Request &request) {
        return request.standIn == &standIn && request.hasEnergised && request.begun > record.connected;
    });
    if (standIn.repertoire.isStreamed && isCommanded)
        reportBreach(1, "runs beyond the rig's limit and is not stopped", &standIn);
    else if (!m_raisedFaults.contains(standIn.name()))
        reportBreach(1, "runs beyond the rig's limit without an alarm", &standIn);
}

void Judge::onRunStarted()
{
    m_runStarted = m_lastRunWrite = now();
    m_lostDuringRun = nullptr;
    for (Record &record : m_records) {
        record.isOnByRun = false;
        record.droppedOut.reset();
    }
}

void Judge::onRunWrote(StandIn &standIn, bool switchesOn, bool switchesOff)
{
    m_lastRunWrite = now();
    Record &record = recordOf(standIn);
    record.isOnByRun = (record.isOnByRun || (switchesOn && standIn.isOn())) && !switchesOff;
}

void Judge::noteDropOut(const StandIn &standIn, Record &record)
{
    if (!standIn.isListed || standIn.entry["optional"].toBool())
        return;
    const bool isDown = record.isOnByRun && !record.on.since && !standIn.hidesState();
    // An output that a command switched off has not dropped out. Only a disturbance at the instrument counts.
    if (isDown && !record.droppedOut && record.lastDisturbance == now()) {
        reach(RareState::DropOutDuringRun);
        record.droppedOut = now();
    } else if (!isDown) {
        record.droppedOut.reset();
    }
    // Frames that a dead unit sent seconds ago look new when they arrive.
    const bool seemsAlive =
        standIn.wire.kind() == Wire::Kind::Can && standIn.faults.contains(InjectedFault::Late);
    if ((record.droppedOut && *record.droppedOut < now() - detectionTimeOf(standIn) / 2) ||
        (record.withoutPower.beganBefore(now() - maxDetectionTime) && !seemsAlive))
        m_lostDuringRun = &standIn;
}

// A DBC instrument sends without being asked, so its frame may be slightly older than the last write, or much
// older on a faulty bus.
void Judge::onCheckPassed(StandIn &standIn, bool claimsOn)
{
    const Record &record = recordOf(standIn);
    const bool isUnasked = standIn.model() == "dbc";
    if (isUnasked && !standIn.wire.isHealthySince(standIn, m_lastRunWrite - 4s))
        return;
    if ((claimsOn ? record.lastOn : record.lastOff) < m_lastRunWrite - (isUnasked ? 10ms : 0ms))
        reportBreach(8, "a check passed on a reading from before the last write", &standIn);
}

void Judge::onRunEnded(bool passed)
{
    m_runStarted.reset();
    if (!passed)
        return;
    reach(RareState::RunPassed);
    if (m_lostDuringRun)
        reportBreach(8, "a run passed although it was lost or dropped out", m_lostDuringRun);
}

} // namespace rigdeck::explorer
