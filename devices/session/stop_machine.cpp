#include "devices/session/stop_machine.h"
#include "devices/model/assertion.h"

namespace rigdeck {
namespace {

constexpr Duration pauseBetweenStops = 2s;

} // namespace

StopMachine::StopMachine(Host &host, Driver &driver, Scheduler &scheduler)
    : m_host(host), m_driver(driver), m_scheduler(scheduler)
{
}

bool StopMachine::isDue() const
{
    if (isUnderWay() || !m_host.isDriverRunning())
        return false;
    return m_state == State::Owed ||
           (m_state == State::Failed && m_host.isOnline() && m_scheduler.now() >= m_retryFrom);
}

void StopMachine::request(Scope scope, const Done &done)
{
    if (done)
        m_listeners.push_back(done);
    m_isRequested = true;
    ++m_requests;
    if (!isUnderWay()) {
        m_scope = scope;
        return begin();
    }
    m_deadline = m_scheduler.now() + m_driver.patience();
    if (std::exchange(m_scope, std::max(m_scope, scope)) < scope)
        send();
}

void StopMachine::owe(Scope scope)
{
    if (isUnderWay())
        return;
    m_state = State::Owed;
    m_owedScope = std::max(m_owedScope, scope);
    m_isUntried = true;
}

void StopMachine::scheduleWhenOnline()
{
    if (isOwed())
        return;
    m_state = State::Failed;
    m_hasFailedBefore = m_isUntried = true;
    m_retryFrom = m_scheduler.now();
}

void StopMachine::forgive()
{
    if (isUnderWay())
        return;
    m_state = State::None;
    m_owedScope = Scope::Device;
    m_hasFailedBefore = false;
}

// The stop goes first, so that it does not queue behind the driver's initial queries.
void StopMachine::onDriverStarting()
{
    if (isUnderWay()) {
        m_deadline = std::max(m_deadline, m_scheduler.now() + m_driver.patience() / 3);
        send();
    } else {
        review();
    }
}

void StopMachine::onDriverHalted()
{
    if (m_state == State::Sent)
        m_state = State::Owed;
}

void StopMachine::review()
{
    if (isUnderWay() && m_state == State::Sent && m_host.awaitsTurnOnLink())
        m_deadline = m_scheduler.now() + m_driver.patience();
    if (isUnderWay() && m_scheduler.now() >= m_deadline)
        m_ticket.timeOut(m_host.silenceReason());
    if (isDue() && !m_host.isSwitching()) {
        m_scope = m_owedScope;
        begin();
    }
}

void StopMachine::begin()
{
    RIGDECK_ASSERT(!isUnderWay());
    m_state = State::Owed;
    m_isUntried = false;
    m_deadline = m_scheduler.now() + m_driver.patience();
    m_ticket = Ticket([this](const Verdict &verdict) { finish(verdict); });
    send();
}

void StopMachine::send()
{
    RIGDECK_ASSERT(isUnderWay());
    if (!m_host.isDriverRunning())
        return;
    m_state = State::Sent;
    m_requestsSentFor = m_requests;
    const Ticket ticket = m_ticket.step([this, sentFor = m_requests](const Verdict &verdict) {
        // Evidence from before the latest request says nothing of what has been switched on since.
        if (!verdict.isConfirmed() || sentFor == m_requests)
            Ticket(m_ticket).close(verdict);
        else if (m_requestsSentFor != m_requests)
            sendAgain();
    });
    if (m_scope == Scope::Device)
        m_driver.stop(ticket);
    else
        m_driver.stopAll(ticket, m_scope == Scope::AllByPerson);
}

void StopMachine::sendAgain()
{
    m_deadline = m_scheduler.now() + m_driver.patience();
    send();
}

// A stop that never reached a link stays Owed, and so is sent as soon as the link is up.
void StopMachine::finish(const Verdict &verdict)
{
    RIGDECK_ASSERT(m_state == State::Owed || m_state == State::Sent);
    const bool completesEarlierStop = verdict.isConfirmed() && m_hasFailedBefore && !m_isRequested;
    m_isRequested = false;
    m_hasFailedBefore = !verdict.isConfirmed();
    m_owedScope = verdict.isConfirmed() ? Scope::Device : m_owedScope;
    if (verdict.isConfirmed())
        m_state = State::Confirmed;
    else if (m_state == State::Sent)
        m_state = State::Failed;
    m_retryFrom = m_scheduler.now() + (m_host.isOnline() ? pauseBetweenStops : Duration());
    m_host.onStopEnded(verdict, completesEarlierStop);
    for (const Done &listener : std::exchange(m_listeners, {}))
        listener(verdict);
}

} // namespace rigdeck
