#include "devices/instruments/pbw/pbw_conversation.h"

namespace rigdeck::pbw {
namespace {

// Adapters and arbitration can delay one frame more than the next, hence the margin.
constexpr Duration frameGap = receiveInterval + 5ms;
constexpr Duration repeatAfter = 200ms;

} // namespace

Conversation::Conversation(CanPort &port, int baseId, Scheduler &scheduler, bool takesTurns)
    : m_port(port), m_baseId(baseId), m_scheduler(scheduler),
      m_turns(takesTurns ? port.turns() : std::make_shared<CanTurns>()),
      m_timer(scheduler, [this] { advance(); })
{
}

void Conversation::post(const Message &message)
{
    if (std::ranges::find(m_posted, message) == m_posted.end())
        m_posted.push_back(message);
    advance();
}

void Conversation::run(const Ticket &ticket, std::deque<Step> steps, std::function<double()> result,
                       Urgency urgency)
{
    m_tasks.insert(urgency == Urgency::First ? m_tasks.begin() : m_tasks.end(),
                   {ticket, std::move(steps), std::move(result), {}, 0, {}, urgency != Urgency::First});
    advance();
}

void Conversation::hear(const Message &message)
{
    for (Task &task : m_tasks) {
        if (message.id == Id::Refusal && refuses(Refusal::from(message), task)) {
            task.ticket.refuse(Refusal::from(message).text());
        } else if (task.sent > 0 && task.sent == task.attempt.size() &&
                   task.steps.front().isAnswer(message)) {
            task.steps.pop_front();
            task.attempt.clear();
            task.sent = 0;
            task.repeatAt = {};
        }
    }
    if (isBusy())
        advance();
}

void Conversation::reset()
{
    m_tasks.clear();
    m_posted.clear();
    m_timer.stop();
    std::erase(m_turns->waiting, this);
}

void Conversation::advance()
{
    // Tickets are confirmed only after the list is in order, since their callbacks can re-enter this
    // function.
    std::list<Task> finished;
    for (auto task = m_tasks.begin(); task != m_tasks.end();) {
        if (task->ticket.isOpen())
            prepare(*task);
        if (task->steps.empty() || !task->ticket.isOpen())
            finished.splice(finished.end(), m_tasks, task++);
        else
            ++task;
    }

    sendIfDue();
    const Duration untilFree = m_turns->lastSent + frameGap - m_scheduler.now();
    if (isBusy() || !m_posted.empty())
        m_timer.startOnce(untilFree > Duration::zero() ? untilFree : frameGap);

    for (const Task &task : finished) {
        if (task.ticket.isOpen())
            task.ticket.confirm(task.result()); // result() may still refuse the ticket
    }
}

// The manual does not say whether a unit's 10 ms count the frames to other units too.
void Conversation::sendIfDue()
{
    std::vector<const void *> &waiting = m_turns->waiting;
    const auto hasMoreToSend = [](const Task &task) { return task.sent < task.attempt.size(); };
    if (m_posted.empty() && std::ranges::none_of(m_tasks, hasMoreToSend)) {
        std::erase(waiting, this);
        return;
    }
    if (std::ranges::count(waiting, this) == 0)
        waiting.push_back(this);
    if (waiting.front() != this || m_scheduler.now() < m_turns->lastSent + frameGap)
        return;
    waiting.erase(waiting.begin());
    if (const std::optional<Message> message = takeNext()) {
        m_port.send(toFrame(*message, m_baseId));
        m_turns->lastSent = m_lastSent = m_scheduler.now();
    }
}

void Conversation::prepare(Task &task)
{
    if (task.sent < task.attempt.size() || m_scheduler.now() < task.repeatAt)
        return;
    task.sent = 0;
    for (; !task.steps.empty(); task.steps.pop_front()) {
        task.attempt = task.steps.front().compose();
        if (!task.attempt.empty())
            return;
    }
}

std::optional<Message> Conversation::takeNext()
{
    for (Task &task : m_tasks) {
        if (task.sent < task.attempt.size()) {
            // A posted message may go between two tasks. Otherwise a stream of writes would keep out the
            // polls and the keep-alive.
            if (std::exchange(task.givesWay, false) && m_wasTaskLast && !m_posted.empty())
                break;
            m_wasTaskLast = true;
            task.repeatAt = m_scheduler.now() + repeatAfter;
            return task.attempt[task.sent++];
        }
    }
    if (m_posted.empty())
        return std::nullopt;
    m_wasTaskLast = false;
    Message message = std::move(m_posted.front());
    m_posted.pop_front();
    return message;
}

bool Conversation::refuses(const Refusal &refusal, const Task &task) const
{
    return std::any_of(
        task.attempt.begin(), task.attempt.begin() + static_cast<std::ptrdiff_t>(task.sent),
        [&](const Message &message) { return toFrame(message, m_baseId).id == refusal.frameId; });
}

} // namespace rigdeck::pbw
