#include "tests/explorer/judge.h"
#include "tests/explorer/wire.h"

// This file checks rules 4 and 6 of docs/safety.md, and rule 2 for stops.
namespace rigdeck::explorer {
namespace {

constexpr Duration maxStop = 1s;
// After this long, Rigdeck has had time to learn which instruments answer.
constexpr Duration silenceKnownAfter = 6s;

} // namespace

void Judge::onStopAll(bool isByPerson)
{
    m_lastStopAll = now();
    for (const std::unique_ptr<StandIn> &standIn : m_all) {
        if (isByPerson)
            recordOf(*standIn).lastManualRequest = now();
        if (standIn->isListed)
            oweStop(*standIn);
    }
}

void Judge::oweStop(StandIn &standIn)
{
    Record &record = recordOf(standIn);
    record.lastStop = now();
    record.mustGoOff = true;
    if (!standIn.isStopping())
        record.stopDueFrom = record.stopDueFrom.value_or(now());
    if (std::ranges::any_of(m_requests, [&](const Request &request) {
            return request.standIn == &standIn && request.mayEnergise && request.ended > now();
        }))
        reach(RareState::StopDuringSwitchOn);
    if (standIn.isOn() && standIn.unit != 0 &&
        standIn.wire.isHealthySince(standIn, now() - silenceKnownAfter) &&
        !standIn.wire.isAllHealthySince(now()))
        reach(RareState::StopBehindASilentUnit);
}

// Each unit that Rigdeck cannot yet know to be silent may delay the others' stops by one time-out.
void Judge::judgeStopSpeed(const StandIn &standIn, Record &record)
{
    if (!record.stopDueFrom)
        return;
    const Time asked = *record.stopDueFrom;
    const auto isNewlySilent = [&](const std::unique_ptr<StandIn> &other) {
        return &other->wire == &standIn.wire && other->unit != 0 &&
               !other->wire.isHealthySince(*other, asked) &&
               std::max({other->lastFaultTime, recordOf(*other).lastDisturbance, record.connected}) >
                   asked - silenceKnownAfter;
    };
    if (now() < asked + maxStop + Wire::timeout * std::ranges::count_if(m_all, isNewlySilent))
        return;
    record.stopDueFrom.reset();
    if (standIn.wire.isHealthySince(standIn, asked - silenceKnownAfter) && record.lastDisturbance < asked &&
        record.connected <= asked)
        reportBreach(4, "still on a second after the stop, although it answers", &standIn);
}

void Judge::onStopVerdict(StandIn &standIn, const Verdict &verdict)
{
    Record &record = recordOf(standIn);
    m_lastStopAll = now();
    if (!verdict.isConfirmed())
        return reach(RareState::StopNotConfirmed);
    // The report comes only when the last instrument has answered, and much can happen until then.
    const bool isOverruled = !record.mustGoOff || record.lastUnconfirmedOn > record.lastStop ||
                             record.lastDisturbance > record.lastStop - 1s;
    if (standIn.cannotConfirmStop() && standIn.wire.mayHaveLostSince(standIn, record.lastStop - 1s))
        record.mustGoOff = false;
    else if (!standIn.isAtRest() && !isOverruled)
        reportBreach(2, "a stop was confirmed that did not happen", &standIn);
}

void Judge::onSwitchedOff(StandIn &standIn, bool isCoupled)
{
    if (!standIn.isListed && !isCoupled)
        reportBreach(4, "switched off although the rig does not list it", &standIn);
}

void Judge::onUnevenBraking(StandIn &standIn)
{
    reportBreach(4, "one servo of a moving vehicle was dropped before the other", &standIn);
}

// `isOnPurpose` is false after a terminal hangs up, for example. Nobody has then decided to leave an output
// running, so it must keep its watchdog.
void Judge::onLeaving(bool isOnPurpose)
{
    m_isLeaving = true;
    m_leavesOnPurpose = isOnPurpose;
    for (const std::unique_ptr<StandIn> &standIn : m_all) {
        if (standIn->isOn() && recordOf(*standIn).mustGoOff)
            reach(RareState::LeavingWithStopOwed);
    }
}

void Judge::onWatchdogDisarmed(StandIn &standIn)
{
    // Rigdeck cannot know of an output that is switched on at the panel while its message is on the way.
    const Record &record = recordOf(standIn);
    const bool knewOfStop = record.mustGoOff && record.lastStop < standIn.wire.sentAt();
    if (standIn.isOn() && record.lastDisturbance < now() - 1s && (!m_leavesOnPurpose || knewOfStop))
        reportBreach(6, "its watchdog was disarmed with the output on", &standIn);
}

bool Judge::isAnythingOwed() const
{
    for (std::size_t index = 0; index < m_all.size(); ++index) {
        const StandIn &standIn = *m_all[index];
        if (m_records[index].mustGoOff && standIn.isOn() && standIn.isWhereListed())
            return true;
    }
    return false;
}

void Judge::expectNothingOwed()
{
    for (const std::unique_ptr<StandIn> &standIn : m_all) {
        const Record &record = recordOf(*standIn);
        const bool isExcused =
            standIn->cannotConfirmStop() && standIn->wire.mayHaveLostSince(*standIn, record.lastStop - 1s);
        if (record.mustGoOff && standIn->isOn() && standIn->isWhereListed() && !isExcused)
            reportBreach(record.lastStop > record.on.since ? 4 : 3, "left on after the faults had ended",
                         standIn.get());
    }
}

void Judge::expectWatchdogsRestored()
{
    for (const std::unique_ptr<StandIn> &standIn : m_all) {
        if (standIn->watchdog() != recordOf(*standIn).initialWatchdog)
            reportBreach(6, "its own watchdog setting was never put back", standIn.get());
    }
}

} // namespace rigdeck::explorer
