#pragma once

#include "devices/instruments/pbw/pbw_protocol.h"
#include "devices/model/ticket.h"

#include <deque>
#include <list>

namespace rigdeck::pbw {

// Queues everything that is sent to one PBW. It spaces the frames as the unit needs, and repeats each command
// until its answer comes. Repeating is safe because every command states a value rather than a change.
// PbwDriver owns it, on the bus thread.
class Conversation
{
public:
    // One exchange with the unit: the messages to send, and the test that recognises their answer.
    struct Step
    {
        // Called for each attempt. A step with nothing to send is skipped.
        std::function<std::vector<Message>()> compose;
        std::function<bool(const Message &)> isAnswer;
    };
    enum class Urgency { Normal, First };

    // With `takesTurns`, the frames also keep their distance from those to the link's other PBWs.
    Conversation(CanPort &port, int baseId, Scheduler &scheduler, bool takesTurns);
    ~Conversation() { std::erase(m_turns->waiting, this); }
    Q_DISABLE_COPY_MOVE(Conversation)

    // Queues a message that is sent once, when no command is waiting. No answer is awaited.
    void post(const Message &message);
    // Takes the steps in turn, then confirms the ticket with `result()`. If the unit refuses a step, the
    // ticket is refused.
    void run(const Ticket &ticket, std::deque<Step> steps, std::function<double()> result,
             Urgency urgency = Urgency::Normal);
    void hear(const Message &message);
    void reset();

    bool isBusy() const { return !m_tasks.empty(); }
    Time lastSent() const { return m_lastSent; }

private:
    // The steps that remain for one ticket, and the progress of the first of them.
    struct Task
    {
        Ticket ticket;
        std::deque<Step> steps;
        std::function<double()> result;
        std::vector<Message> attempt;
        std::size_t sent = 0; // how much of the attempt has gone out
        Time repeatAt;
        bool givesWay = false; // lets one posted message go out before this task begins
    };

    void advance();
    void sendIfDue();
    void prepare(Task &task);
    std::optional<Message> takeNext();
    bool refuses(const Refusal &refusal, const Task &task) const;

    CanPort &m_port;
    int m_baseId;
    Scheduler &m_scheduler;
    std::shared_ptr<CanTurns> m_turns;
    std::list<Task> m_tasks;
    std::deque<Message> m_posted;
    Time m_lastSent;
    bool m_wasTaskLast = false;
    Timer m_timer;
};

} // namespace rigdeck::pbw
