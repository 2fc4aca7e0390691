#include "tests/explorer/judge.h"
#include "tests/explorer/wire.h"

// Rules 4 and 6, and rule 2 as far as it is about stops.
namespace rigdeck::explorer {
namespace {

constexpr Duration maxStop = 1s;
// By then Rigdeck has had time to learn which instruments answer.
constexpr Duration knownAfter = 6s;

} // namespace

void Judge::onStopAll(bool isByPerson)
{
    m_lastStopAll = now();
    for (const std::unique_ptr<StandIn> &standIn : m_all) {
        if (isByPerson)
            recordOf(*standIn).lastPersonsCall = now();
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
    if (standIn.isOn() && standIn.unit != 0 && standIn.wire.isSoundSince(standIn, now() - knownAfter) &&
        !standIn.wire.isAllSoundSince(now()))
        reach(RareState::StopBehindASilentUnit);
}

// A unit that Rigdeck cannot yet know to be silent may cost the others one time-out.
void Judge::judgeStopSpeed(const StandIn &standIn, Record &record)
{
    if (!record.stopDueFrom)
        return;
    const Time asked = *record.stopDueFrom;
    const auto isNewlySilent = [&](const std::unique_ptr<StandIn> &other) {
        return &other->wire == &standIn.wire && other->unit != 0 &&
               !other->wire.isSoundSince(*other, asked) &&
               std::max({other->lastTrouble, recordOf(*other).lastMishap, record.connected}) >
                   asked - knownAfter;
    };
    if (now() < asked + maxStop + Wire::timeout * std::ranges::count_if(m_all, isNewlySilent))
        return;
    record.stopDueFrom.reset();
    if (standIn.wire.isSoundSince(standIn, asked - knownAfter) && record.lastMishap < asked &&
        record.connected <= asked)
        complain(4, "still on a second after the stop, although it answers", &standIn);
}

void Judge::onStopVerdict(StandIn &standIn, const Verdict &verdict)
{
    Record &record = recordOf(standIn);
    m_lastStopAll = now();
    if (!verdict.isConfirmed())
        return reach(RareState::StopNotConfirmed);
    // The report comes only when the last instrument has answered, and much can happen until then.
    const bool isOverruled = !record.mustGoOff || record.lastMishap > record.lastStop - 1s;
    if (standIn.isMute() && standIn.wire.mayHaveLostSince(standIn, record.lastStop - 1s))
        record.mustGoOff = false;
    else if (!standIn.isAtRest() && !isOverruled)
        complain(2, "a stop was confirmed that did not happen", &standIn);
}

void Judge::onSwitchedOff(StandIn &standIn, bool isCoupled)
{
    if (!standIn.isListed && !isCoupled)
        complain(4, "switched off although the rig does not list it", &standIn);
}

void Judge::onUnevenBraking(StandIn &standIn)
{
    complain(4, "one servo of a moving vehicle was dropped before the other", &standIn);
}

// A dropped terminal is nobody's decision to leave an output without its watchdog.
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
    // Rigdeck cannot know of a switch that is thrown while its message is on the way.
    const Record &record = recordOf(standIn);
    const bool knewOfStop = record.mustGoOff && record.lastStop < standIn.wire.sentAt();
    if (standIn.isOn() && record.lastMishap < now() - 1s && (!m_leavesOnPurpose || knewOfStop))
        complain(6, "its watchdog was disarmed with the output on", &standIn);
}

bool Judge::isAnythingOwed() const
{
    for (std::size_t index = 0; index < m_all.size(); ++index) {
        const StandIn &standIn = *m_all[index];
        if (m_records[index].mustGoOff && standIn.isOn() && standIn.isWhereListed() && !standIn.wire.echoes())
            return true;
    }
    return false;
}

void Judge::expectNothingOwed()
{
    for (const std::unique_ptr<StandIn> &standIn : m_all) {
        const Record &record = recordOf(*standIn);
        const bool isExcused =
            standIn->isMute() && standIn->wire.mayHaveLostSince(*standIn, record.lastStop - 1s);
        if (record.mustGoOff && standIn->isOn() && standIn->isWhereListed() && !standIn->wire.echoes() &&
            !isExcused)
            complain(record.lastStop > record.on.since ? 4 : 3, "left on after the faults had ended",
                     standIn.get());
    }
}

void Judge::expectAllPutBack()
{
    for (const std::unique_ptr<StandIn> &standIn : m_all) {
        if (standIn->watchdog() != recordOf(*standIn).watchdogFound && !standIn->wire.echoes())
            complain(6, "its own watchdog setting was never put back", standIn.get());
    }
}

} // namespace rigdeck::explorer
