#pragma once

#include "devices/links/modbus_port.h"

#include <deque>

namespace rigdeck {

// Orders the jobs on a Modbus link, and keeps at most one request in flight. A ModbusLink owns it, on the bus
// thread.
//
// Stops go first. Among them, instruments that answer go before silent ones, and each gets its first job
// before any gets a second.
class ModbusQueue : public ModbusPort
{
public:
    using Reply = tl::expected<QModbusResponse, ModbusFailure>;
    // Puts one request on the wire. It must lead to one finishStep(), postponeStep() or clear(), later.
    using Sender = std::function<void(int unit, const ModbusStep &step)>;

    ModbusQueue(Scheduler &scheduler, Sender send);

    void submit(ModbusJob job) override;
    Duration expectedDelay() const override;
    void finishStep(const Reply &reply);
    // A link that has paused asks this just before it sends. If a stop has come meanwhile, or the job is no
    // longer wanted, the queue takes the step back and returns false.
    bool isStepStillDue();
    // Has the step sent again. If it may wait, other jobs go first, and it comes back within `pause`.
    void postponeStep(Duration pause = {});
    // Forgets every job: commands are not kept across an outage.
    void clear();
    // Sends nothing for this long from now.
    void holdFor(Duration pause);
    // Pauses like holdFor(), but lets stops for other units through, because a late reply from the current
    // unit cannot be mistaken for theirs.
    void awaitLateReply(Duration pause);
    // Sets what expectedDelay() returns for the next second or so.
    void expectDelay(Duration delay);
    // Whether a stop is waiting that goes before the job in progress.
    bool isStopWaiting();

    // Says that the reply which is about to be passed to finishStep() may be the adapter's echo. The job
    // then succeeds only if setEchoes(false) follows, and the queue sends a harmless read to bring that
    // about.
    void doubtReply();
    void setEchoes(bool echoes) { m_echoes = echoes; }
    std::optional<bool> echoes() const { return m_echoes; }

    int failures() const { return m_failures; }

private:
    // The job in progress, with the answers that it has had so far.
    struct Running
    {
        ModbusJob job;
        ModbusAnswers answers;
        Time started;
        std::optional<int> doubtedStep{};
        bool isTestingForEcho = false; // every step has been answered, but perhaps by the adapter
    };
    using Jobs = std::deque<ModbusJob>;

    void takeReply(const Reply &reply);
    void finishDoubtedJob();
    void resumePostponed();
    void advance();
    Time heldUntil(const ModbusJob &job) const;
    Jobs::iterator nextJob();
    Jobs::iterator nextStop();
    void startJob(const Jobs::iterator &job);
    void sendStep();
    void finishJob(const ModbusResult &result);
    void noteOutcome(const Running &ended, const ModbusResult &result);

    Scheduler &m_scheduler;
    Sender m_send;
    Jobs m_waiting; // each driver submits its next poll only after its last has ended
    Jobs m_postponed;
    std::optional<Running> m_running;
    bool m_inFlight = false;
    Time m_heldUntil;
    Time m_lateReplyUntil;
    int m_lateUnit = 0;
    Time m_nextProbe;
    Time m_silentStopsRestUntil;
    Time m_silentUnitsRestUntil;
    Duration m_expectedDelay{};
    Time m_delayExpectedUntil;
    std::optional<bool> m_echoes;
    std::optional<Time> m_lastSuccess;
    int m_failures = 0;
    Timer m_timer;
    Timer m_resumeTimer;
};

} // namespace rigdeck
