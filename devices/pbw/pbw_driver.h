#pragma once

#include "devices/model/driver.h"
#include "devices/pbw/pbw_conversation.h"
#include "devices/pbw/pbw_items.h"

namespace rigdeck::pbw {

// Polls rather than switching on periodic reports, because that switch is a stored setting and
// connecting must change none.
class PbwDriver : public Driver
{
public:
    PbwDriver(const DriverContext &context, const Options &options, const Items &items);

    void start() override;
    void halt() override;
    Condition condition() const override;
    QString obstacle(ItemId item, double value) const override;
    void write(ItemId item, double value, const Ticket &ticket) override;
    void stop(const Ticket &ticket) override;
    void release(const Ticket &ticket) override;

private:
    using Step = Conversation::Step;

    // A command that carries one or two setpoints.
    struct Group
    {
        Id command;
        Id reply;
        std::vector<ItemId> items;
    };

    void onFrame(const CanFrame &frame, Time time);
    void absorb(const Message &message, Time time);
    void absorbStatus(const Status &status, Time time);
    void absorbProtection(const Message &message, ItemId setpoint);
    void ask(quint16 topics);
    void tick();
    QString silenceAdvice() const;

    void writeSetpoint(const Group &group, ItemId item, double value, const Ticket &ticket);
    void run(const Ticket &ticket);
    void resetError(const Ticket &ticket);
    static Step read(quint16 topics, Id reply);
    Step changeTimeout(Timeout wanted);
    bool is(State state) const { return m_status.state == state; }

    DriverHost &m_host;
    Scheduler &m_scheduler;
    Options m_options;
    const Items &m_items;
    std::vector<Group> m_setpoints;
    Conversation m_conversation;

    Status m_status;
    std::optional<Error> m_error;
    std::optional<Timeout> m_timeout;
    std::optional<Timeout> m_timeoutToRestore;
    bool m_identified = false;
    std::optional<Time> m_unansweredSince;
    Time m_nextQuestion;
    Timer m_poll;
    Timer m_tick;
};

} // namespace rigdeck::pbw
