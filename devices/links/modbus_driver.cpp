#include "devices/links/modbus_driver.h"

namespace rigdeck {
namespace {

constexpr int missesUntilSilent = 2;
constexpr Duration askSilentAgainAfter = 1s;

} // namespace

ModbusDriver::ModbusDriver(const DriverContext &context, int unit, Duration period)
    : m_host(context.host), m_scheduler(context.scheduler), m_port(*context.modbus), m_unit(unit),
      m_period(period), m_timer(m_scheduler, [this] { poll(); })
{
}

void ModbusDriver::start()
{
    m_identified = m_silent = false;
    m_misses = 0;
    poll();
}

void ModbusDriver::halt()
{
    ++m_generation;
    m_timer.stop();
}

void ModbusDriver::submit(Priority priority, const std::vector<ModbusStep> &steps, const Ticket &ticket,
                          Handler handler)
{
    run(
        priority, steps, [ticket] { return ticket.isOpen(); }, std::move(handler));
}

void ModbusDriver::submitInBackground(const std::vector<ModbusStep> &steps, Handler handler)
{
    run(
        Priority::Poll, steps, [] { return true; }, std::move(handler));
}

void ModbusDriver::broadcast(const ModbusStep &step, const Ticket &ticket)
{
    m_port.submit({0,
                   Priority::Write,
                   {step},
                   [ticket] { return ticket.isOpen(); },
                   unlessFailed(ticket, [ticket](const ModbusAnswers &) { ticket.confirm(); })});
}

ModbusDriver::Handler ModbusDriver::unlessFailed(const Ticket &ticket,
                                                 const std::function<void(const ModbusAnswers &)> &next)
{
    return [ticket, next](const ModbusResult &result) {
        if (result)
            next(*result);
        else
            failWith(ticket, result.error());
    };
}

void ModbusDriver::failWith(const Ticket &ticket, const ModbusFailure &failure)
{
    if (failure.kind == ModbusFailure::Kind::Exception || failure.kind == ModbusFailure::Kind::Unexpected)
        ticket.refuse(failure.text);
    else
        ticket.timeOut(failure.text);
}

void ModbusDriver::run(Priority priority, const std::vector<ModbusStep> &steps,
                       const std::function<bool()> &wanted, Handler handler)
{
    ModbusJob job;
    job.unit = m_unit;
    job.priority = priority;
    job.steps = selectionSteps();
    const auto selection = std::ssize(job.steps);
    job.steps.insert(job.steps.end(), steps.begin(), steps.end());
    std::ranges::copy(closingSteps(steps), std::back_inserter(job.steps));
    job.wanted = [this, wanted, generation = m_generation] { return generation == m_generation && wanted(); };
    job.done = [selection, count = std::ssize(steps),
                handler = std::move(handler)](const ModbusResult &result) {
        handler(result ? ModbusAnswers(result->begin() + selection, result->begin() + selection + count)
                       : result);
    };
    m_port.submit(std::move(job));
}

void ModbusDriver::poll()
{
    run(
        m_silent ? Priority::Probe : Priority::Poll, m_identified ? pollSteps() : identitySteps(),
        [] { return true; },
        [this](const ModbusResult &result) {
            if (!result)
                onFailure(result.error());
            else if (m_identified)
                onPoll(*result);
            else
                onIdentity(*result);
        });
}

void ModbusDriver::onIdentity(const ModbusAnswers &answers)
{
    if (const QString objection = acceptIdentity(answers); !objection.isEmpty()) {
        giveUp(objection);
        return;
    }
    m_identified = true;
    m_silent = false;
    m_lastPoll.reset();
    m_due = m_scheduler.now();
    poll();
}

void ModbusDriver::onPoll(const ModbusAnswers &answers)
{
    const Time now = m_scheduler.now();
    // On a crowded line the real pace is slower than the period, and that alone is no reason for "stale".
    m_host.setPace(std::max(m_period, now - std::exchange(m_lastPoll, now).value_or(m_due)));
    m_misses = 0;
    m_host.nextCycle();
    acceptPoll(answers);
    m_host.nextCycle();
    m_host.setOnline();

    m_due = std::max(m_due + m_period, now);
    m_timer.startOnce(m_due - now);
}

void ModbusDriver::onFailure(const ModbusFailure &failure)
{
    if (failure.kind == ModbusFailure::Kind::Withdrawn || (!m_silent && ++m_misses < missesUntilSilent))
        poll();
    else
        giveUp(failure.text + ' ' + silenceAdvice());
}

// Whatever answers next may be another unit with other ratings, so it is identified afresh.
void ModbusDriver::giveUp(const QString &reason)
{
    m_identified = false;
    m_silent = true;
    m_host.setSilent(reason);
    m_timer.startOnce(askSilentAgainAfter);
}

} // namespace rigdeck
