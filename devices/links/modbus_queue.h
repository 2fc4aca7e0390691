#pragma once

#include "devices/links/modbus_port.h"

#include <deque>

namespace rigdeck {

// Decides whose turn it is on a Modbus link, and keeps exactly one request in flight.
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

    int failures() const { return m_failures; }

private:
    struct Running
    {
        ModbusJob job;
        ModbusAnswers answers;
        Time started;
    };

    void advance();
    void startNextJob();
    void finishJob(const ModbusResult &result);
    bool isStopWaiting() const;

    Scheduler &m_scheduler;
    Sender m_send;
    std::deque<ModbusJob> m_waiting; // each driver submits its next poll only after its last has ended
    std::optional<Running> m_running;
    bool m_inFlight = false;
    Time m_heldUntil;
    Time m_nextProbe;
    std::optional<Time> m_lastSuccess;
    int m_failures = 0;
    Timer m_timer;
};

} // namespace rigdeck
