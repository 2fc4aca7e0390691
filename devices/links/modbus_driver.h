#pragma once

#include "devices/links/modbus_port.h"
#include "devices/model/driver.h"

namespace rigdeck {

// A base class for Modbus drivers. It identifies the instrument, polls it, detects when it falls silent, and
// then retries at a low rate. A DeviceSession owns it, on the bus thread.
class ModbusDriver : public Driver
{
public:
    using Handler = std::function<void(const ModbusResult &)>;

    ModbusDriver(const DriverContext &context, int unit, Duration period);

    void start() override;
    void halt() override;
    // Polls at once, or straight after the poll that is under way.
    void refresh(const std::vector<ItemId> &items, Refresh kind, const Ticket &ticket) override;

protected:
    virtual std::vector<ModbusStep> identitySteps() const = 0;
    // Returns why this is not the instrument that the rig describes, or an empty string if it is.
    virtual QString acceptIdentity(const ModbusAnswers &answers) = 0;
    virtual std::vector<ModbusStep> pollSteps() = 0;
    virtual void acceptPoll(const ModbusAnswers &answers) = 0;
    // Tells the user what to check when the instrument does not answer.
    virtual QString silenceAdvice() const = 0;
    // Steps that open every job. Their answers are not passed on.
    virtual std::vector<ModbusStep> selectionSteps() const { return {}; }
    // Steps that are appended to a job made of `steps`. Their answers are not passed on either.
    virtual std::vector<ModbusStep> closingSteps(const std::vector<ModbusStep> & /*steps*/) const
    {
        return {};
    }

    // Runs the steps for as long as the ticket is open.
    void submit(Priority priority, const std::vector<ModbusStep> &steps, const Ticket &ticket,
                Handler handler);
    // For reads that nobody is waiting for. They take their turn among the polls.
    void submitInBackground(const std::vector<ModbusStep> &steps, Handler handler);
    void broadcast(const ModbusStep &step, const Ticket &ticket);
    // Sends a stop that reaches every unit behind this Modbus address. It goes before other stops, and
    // without the selection steps.
    void stopAllUnits(const ModbusStep &step, const Ticket &ticket);
    // Returns a handler that calls `next` after a success, and closes the ticket after a failure.
    static Handler unlessFailed(const Ticket &ticket, const std::function<void(const ModbusAnswers &)> &next);
    // Like unlessFailed(), for a job whose step at index `writeStep` is a write. If a later step fails, the
    // write may well have taken effect, so the ticket times out and is not refused.
    static Handler unlessWriteFailed(int writeStep, const Ticket &ticket,
                                     const std::function<void(const ModbusAnswers &)> &next);
    // Returns a ticket for the jobs that follow an acknowledged write. If they fail, `ticket` times out and
    // is not refused, because the write may have taken effect.
    static Ticket afterWrite(const Ticket &ticket);
    static void failWith(const Ticket &ticket, const ModbusFailure &failure);

    Time now() const { return m_scheduler.now(); }
    DriverHost &host() const { return m_host; }

private:
    void run(Priority priority, const std::vector<ModbusStep> &steps, const std::function<bool()> &wanted,
             Handler handler);
    void poll();
    void onIdentity(const ModbusAnswers &answers);
    void onPoll(const ModbusAnswers &answers);
    void onFailure(const ModbusFailure &failure);
    void giveUp(const QString &reason);

    DriverHost &m_host;
    Scheduler &m_scheduler;
    ModbusPort &m_port;
    int m_unit;
    Duration m_period;
    int m_generation = 0; // halt() increments it to cancel earlier jobs
    bool m_identified = false;
    bool m_silent = false;
    int m_misses = 0;
    Time m_due;
    std::optional<Time> m_lastPoll;
    std::vector<Ticket> m_awaitingNextPoll;
    std::vector<Ticket> m_awaitingThisPoll;
    Timer m_timer;
};

} // namespace rigdeck
