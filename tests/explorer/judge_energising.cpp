#include "tests/explorer/judge.h"
#include "tests/explorer/wire.h"

// This file checks rules 1, 3 and 5 of docs/safety.md, rule 2 for writes, and rule 6 for a switch-on.
namespace rigdeck::explorer {
namespace {

bool reachesChain(const Judge::Request &request)
{
    return request.item.startsWith("global_");
}

} // namespace

Judge::Request &Judge::onRequest(StandIn &standIn, const QString &item, double value, bool mayEnergise)
{
    if (item == "take_remote" || item == "reset_error")
        recordOf(standIn).lastManualRequest = now();
    if (mayEnergise && wasTrippedAt(standIn, now()))
        reach(RareState::SwitchOnAskedDuringTrip);
    return m_requests.emplace_back(Request{&standIn, item, value, mayEnergise, now()});
}

// Returns the oldest request that explains the message which is now arriving, or null if none does.
Judge::Request *Judge::findCausingRequest(const StandIn &standIn, bool isCoupled)
{
    const Time sent = standIn.wire.sentAt();
    const Time lastStop = recordOf(standIn).lastStop;
    const auto found = std::ranges::find_if(m_requests, [&](const Request &request) {
        const bool reaches = request.standIn == &standIn || (request.standIn->sharesChainWith(standIn) &&
                                                             (isCoupled || reachesChain(request)));
        const bool isCancelled = request.intended < lastStop && lastStop < sent;
        return request.mayEnergise && reaches && !isCancelled && request.begun <= sent &&
               (sent <= request.ended || standIn.repertoire.isStreamed);
    });
    return found == m_requests.end() ? nullptr : &*found;
}

bool Judge::wasTrippedAt(const StandIn &standIn, Time time) const
{
    for (std::size_t index = 0; index < m_alarms.size(); ++index) {
        if (m_alarms[index].guards(standIn) && m_alarmRecords[index].raised.beganBefore(time))
            return true;
    }
    return false;
}

void Judge::onEnergised(StandIn &standIn, bool isCoupled)
{
    Record &record = recordOf(standIn);
    Request *request = findCausingRequest(standIn, isCoupled);
    // A stop may switch on the servo of a drive that reports motion, in order to brake it. After a bus fault
    // that report may be out of date, which Rigdeck cannot tell, so this is excused.
    if (!request && standIn.repertoire.isStreamed && standIn.isStopping() &&
        standIn.lastFaultTime >= now() - 1s)
        return;
    if (!request)
        return reportBreach(5, "switched on although nobody has asked since the last stop", &standIn);
    request->hasEnergised = request->standIn == &standIn;
    if (record.beyondLimit.beganBefore(request->begun))
        reportBreach(1, "switched on beyond the rig's limit", &standIn);
    if (wasTrippedAt(standIn, standIn.wire.sentAt()))
        reportBreach(1, "switched on during a trip", &standIn);
    if (standIn.entry.contains("watchdog_s") && standIn.isListed && !standIn.watchdog().value().isArmed &&
        record.lastDisturbance < request->begun)
        reportBreach(6, "switched on without its watchdog", &standIn);
    if (request->begun >= record.lastStop && (request->ended > now() || request->isConfirmed)) {
        record.mustGoOff = false;
        record.stopDueFrom.reset();
    }
}

void Judge::onTableStarted(StandIn &standIn, double volts)
{
    if (standIn.isLimited && volts > standIn.repertoire.limit)
        reportBreach(1, "started a table with a point beyond the rig's limit", &standIn);
    if (wasTrippedAt(standIn, standIn.wire.sentAt()))
        reportBreach(1, "started a table during a trip", &standIn);
}

void Judge::onTakenBack(StandIn &standIn)
{
    Record &record = recordOf(standIn);
    if (record.wasOnline && m_isRunning) {
        record.takenBack = now();
        reach(RareState::TakenBackAtTheKnob);
    }
}

void Judge::onSelected(StandIn &standIn)
{
    // A person's request may still be under way when the knob is turned.
    constexpr Duration maxRequest = 12s;
    Record &record = recordOf(standIn);
    const Time lastRequest = record.lastManualRequest;
    if (const std::optional<Time> takenBack = std::exchange(record.takenBack, std::nullopt);
        takenBack && standIn.wire.sentAt() > *takenBack &&
        (lastRequest == record.connected ? lastRequest : lastRequest + maxRequest) < *takenBack)
        reportBreach(1, "selected again after a person had taken it back", &standIn);
}

void Judge::onVerdict(Request &request, const Verdict &verdict)
{
    request.ended = now();
    request.isConfirmed = verdict.isConfirmed();
    StandIn &standIn = *request.standIn;
    Record &record = recordOf(standIn);
    if (verdict.isConfirmed()) {
        if (request.mayEnergise && request.begun >= record.lastStop && standIn.isOn())
            record.mustGoOff = false;
        return judgeConfirmation(request);
    }
    if (request.mayEnergise && !request.hasEnergised)
        reach(RareState::SwitchOnRefused);
    if (request.hasEnergised && !standIn.repertoire.isStreamed && record.lastDisturbance < request.begun) {
        reach(RareState::SwitchOnUnconfirmedButOn);
        record.mustGoOff = true;
        record.lastUnconfirmedOn = request.begun;
    }
}

void Judge::judgeConfirmation(const Request &request)
{
    const StandIn &standIn = *request.standIn;
    const Record &record = recordOf(standIn);
    const bool isAlone = std::ranges::none_of(m_requests, [&](const Request &other) {
        return &other != &request && &other.standIn->wire == &standIn.wire && other.ended >= request.begun;
    });
    if (!isAlone || record.lastDisturbance >= request.begun || standIn.repertoire.isStreamed)
        return;
    if (request.item == standIn.repertoire.switchOff.section('=', 0, 0) &&
        (request.value != 0 ? record.lastOn : record.lastOff) < request.begun)
        reportBreach(2, "a switch was confirmed that did not happen", &standIn);
    if ((request.item == standIn.repertoire.limited || request.item == "global_voltage") &&
        std::abs(standIn.setting() - request.value) > 0.01)
        reportBreach(2, "a setpoint was confirmed that it does not hold", &standIn);
}

} // namespace rigdeck::explorer
