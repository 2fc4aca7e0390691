#pragma once

#include "devices/links/modbus_port.h"
#include "devices/model/driver.h"

namespace rigdeck {

// The rhythm that every Modbus driver shares: identify, poll, notice silence, and ask again seldom.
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
    // Why this is not the instrument that the rig describes, or nothing.
    virtual QString acceptIdentity(const ModbusAnswers &answers) = 0;
    virtual std::vector<ModbusStep> pollSteps() = 0;
    virtual void acceptPoll(const ModbusAnswers &answers) = 0;
    // What to check when it does not answer.
    virtual QString silenceAdvice() const = 0;
    // Steps that open every job. Their answers are not passed on.
    virtual std::vector<ModbusStep> selectionSteps() const { return {}; }
    // And those that close a job of these steps.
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
    // A stop for every unit behind this one's address. It goes first, and selects none.
    void stopAllUnits(const ModbusStep &step, const Ticket &ticket);
    // Goes on with `next` after a success, and ends the ticket after a failure.
    static Handler unlessFailed(const Ticket &ticket, const std::function<void(const ModbusAnswers &)> &next);
    // Likewise for a job whose step of this index is a write. If a later step fails, the write may well have
    // acted, so the ticket times out and is not refused.
    static Handler unlessWriteFailed(int writeStep, const Ticket &ticket,
                                     const std::function<void(const ModbusAnswers &)> &next);
    // For the jobs that follow an acknowledged write, by the same reasoning.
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
    int m_generation = 0; // jobs from before a halt() are void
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
