#include "devices/links/modbus_driver.h"

#include "devices/model/tr.h"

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
    m_awaitingNextPoll.clear();
    m_awaitingThisPoll.clear();
}

void ModbusDriver::refresh(const std::vector<ItemId> & /*items*/, Refresh kind, const Ticket &ticket)
{
    if (kind == Refresh::Routine)
        return ticket.confirm();
    m_awaitingNextPoll.push_back(ticket);
    if (m_timer.isActive() && !m_silent)
        m_timer.startOnce({});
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

void ModbusDriver::stopAllUnits(const ModbusStep &step, const Ticket &ticket)
{
    m_port.submit({.unit = m_unit,
                   .priority = Priority::Stop,
                   .steps = {step},
                   .wanted = [ticket] { return ticket.isOpen(); },
                   .done = [](const ModbusResult &) {},
                   .isForAll = true});
}

ModbusDriver::Handler ModbusDriver::unlessWriteFailed(int writeStep, const Ticket &ticket,
                                                      const std::function<void(const ModbusAnswers &)> &next)
{
    return [writeStep, ticket, next](const ModbusResult &result) {
        if (result)
            next(*result);
        else
            failWith(result.error().step > writeStep ? afterWrite(ticket) : ticket, result.error());
    };
}

Ticket ModbusDriver::afterWrite(const Ticket &ticket)
{
    return ticket.step([ticket](const Verdict &verdict) {
        ticket.timeOut(Tr::tr("It was written, but the result could not be read. %1").arg(verdict.reason));
    });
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
    if ((failure.kind == ModbusFailure::Kind::Exception && !failure.isAccepted) ||
        failure.kind == ModbusFailure::Kind::Unexpected)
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
        if (result)
            return handler(ModbusAnswers(result->begin() + selection, result->begin() + selection + count));
        ModbusFailure failure = result.error();
        failure.step -= static_cast<int>(selection);
        handler(tl::unexpected(failure));
    };
    m_port.submit(std::move(job));
}

void ModbusDriver::poll()
{
    std::erase_if(m_awaitingThisPoll, [](const Ticket &ticket) { return !ticket.isOpen(); });
    std::ranges::copy(std::exchange(m_awaitingNextPoll, {}), std::back_inserter(m_awaitingThisPoll));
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

    // A poll that was brought forward does not move the others.
    m_due = now < m_due ? m_due : std::max(m_due + m_period, now);
    m_timer.startOnce(m_awaitingNextPoll.empty() ? m_due - now : Duration());
    for (const Ticket &ticket : std::exchange(m_awaitingThisPoll, {}))
        ticket.confirm();
}

void ModbusDriver::onFailure(const ModbusFailure &failure)
{
    if (failure.kind == ModbusFailure::Kind::Withdrawn || (!m_silent && ++m_misses < missesUntilSilent))
        poll();
    else
        giveUp(failure.isLate ? failure.text : failure.text + ' ' + silenceAdvice());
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
