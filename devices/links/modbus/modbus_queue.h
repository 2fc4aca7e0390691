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
    // Puts one request on the wire. It must lead to one finishStep() or clear(), later.
    using Sender = std::function<void(int unit, const ModbusStep &step)>;

    ModbusQueue(Scheduler &scheduler, Sender send);

    void submit(ModbusJob job) override;
    void finishStep(const Reply &reply);
    // Forgets every job: commands are not kept across an outage.
    void clear();
    // Sends nothing for this long from now.
    void holdFor(Duration pause);
    // Pauses like holdFor(), but lets stops for other units through, because a late reply from the current
    // unit cannot be mistaken for theirs.
    void awaitLateReply(Duration pause);
    // Makes the queue check that replies are not echoes. A serial adapter may hand every request back as if
    // it were the reply.
    void enableEchoCheck() { m_mayEcho = true; }

    int failures() const { return m_failures; }

private:
    // The job in progress, with the answers that it has had so far.
    struct Running
    {
        ModbusJob job;
        ModbusAnswers answers;
        Time started;
        bool isTestingForEcho = false; // every step has been answered, but perhaps by the adapter
    };
    using Jobs = std::deque<ModbusJob>;

    void learnOfEchoes(const ModbusStep &step, const Reply &reply);
    void finishEchoTest();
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
    std::optional<Running> m_running;
    bool m_inFlight = false;
    Time m_heldUntil;
    Time m_lateReplyUntil;
    int m_lateUnit = 0;
    Time m_nextProbe;
    Time m_silentStopsRestUntil;
    bool m_mayEcho = false;
    bool m_isProvenWithoutEcho = false;
    std::optional<Time> m_lastSuccess;
    int m_failures = 0;
    Timer m_timer;
};

} // namespace rigdeck
