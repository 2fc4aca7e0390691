#include "devices/links/modbus_queue.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// However many units are silent, asking them takes at most a fifth of a line that others are using.
constexpr int restPerProbe = 4;
constexpr Duration lineInUseFor = 15s;

} // namespace

ModbusQueue::ModbusQueue(Scheduler &scheduler, Sender send)
    : m_scheduler(scheduler), m_send(std::move(send)), m_timer(scheduler, [this] { advance(); })
{
}

void ModbusQueue::submit(ModbusJob job)
{
    const auto place = std::ranges::upper_bound(m_waiting, job.priority, {}, &ModbusJob::priority);
    m_waiting.insert(place, std::move(job));
    m_timer.startOnce({});
}

void ModbusQueue::finishStep(const Reply &reply)
{
    if (!m_running)
        return;
    m_inFlight = false;
    ModbusAnswers &answers = m_running->answers;
    const std::vector<ModbusStep> &steps = m_running->job.steps;
    auto registers =
        reply.and_then([&](const auto &pdu) { return interpretReply(steps[answers.size()], pdu); });
    if (!registers && m_running->job.unit == 0 && registers.error().kind == ModbusFailure::Kind::NoAnswer)
        registers = Registers();
    if (!registers) {
        m_failures += steps[0].searching ? 0 : 1;
        finishJob(tl::unexpected(registers.error()));
    } else {
        answers.push_back({m_scheduler.now(), std::move(*registers)});
        if (answers.size() == steps.size())
            finishJob(std::move(answers));
    }
    advance();
}

void ModbusQueue::clear()
{
    m_waiting.clear();
    m_running.reset();
    m_inFlight = false;
    m_heldUntil = m_nextProbe = {};
    m_lastSuccess.reset();
    m_timer.stop();
}

void ModbusQueue::holdFor(Duration pause)
{
    m_heldUntil = std::max(m_heldUntil, m_scheduler.now() + pause);
}

void ModbusQueue::advance()
{
    if (m_inFlight)
        return;
    if (const Duration held = m_heldUntil - m_scheduler.now(); held > Duration::zero()) {
        m_timer.startOnce(held);
        return;
    }
    std::erase_if(m_waiting, [](const ModbusJob &job) { return !job.wanted(); });
    if (m_running && !m_running->job.wanted())
        m_running.reset();
    if (m_running && m_running->job.priority > Priority::Write && isStopWaiting())
        finishJob(tl::unexpected(ModbusFailure{ModbusFailure::Kind::Withdrawn, {}}));
    if (!m_running)
        startNextJob();
    if (m_running) {
        m_inFlight = true;
        m_send(m_running->job.unit, m_running->job.steps[m_running->answers.size()]);
    }
}

void ModbusQueue::startNextJob()
{
    const Time now = m_scheduler.now();
    const auto next = std::ranges::find_if(m_waiting, [&](const ModbusJob &job) {
        return job.priority != Priority::Probe || now >= m_nextProbe;
    });
    if (next != m_waiting.end()) {
        m_running = Running{std::move(*next), {}, now};
        m_waiting.erase(next);
    } else if (!m_waiting.empty()) {
        m_timer.startOnce(m_nextProbe - now);
    }
}

void ModbusQueue::finishJob(const ModbusResult &result)
{
    const std::optional<Running> ended = std::exchange(m_running, std::nullopt);
    if (!ended)
        return;
    const Time now = m_scheduler.now();
    if (result || ended->job.steps[0].searching) {
        m_lastSuccess = now;
    } else if (ended->job.priority == Priority::Probe && m_lastSuccess &&
               now - *m_lastSuccess < lineInUseFor) {
        const Time free = std::max(now, m_heldUntil);
        m_nextProbe = free + restPerProbe * (free - ended->started);
    }
    if (ended->job.wanted())
        ended->job.done(result);
}

bool ModbusQueue::isStopWaiting() const
{
    return !m_waiting.empty() && m_waiting.front().priority == Priority::Stop;
}

} // namespace rigdeck
