#include "devices/links/link.h"
#include <QObject>

namespace rigdeck {
namespace {

constexpr Duration connectTimeout = 3s;
constexpr Duration minBackOff = 250ms;
constexpr Duration maxBackOff = 4s;
// A peer that accepts and then hangs up at once must not reset the back-off.
constexpr Duration stableAfter = 2s;

} // namespace

Link::Link(Scheduler &scheduler) : m_scheduler(scheduler), m_timer(scheduler, [this] { onTimer(); })
{
    restartStatistics();
}

void Link::restartStatistics()
{
    m_statistics = {};
    m_statistics.since = m_scheduler.now();
}

void Link::note(const Traffic &traffic)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    m_statistics.add(traffic);
    m_listener.traffic(traffic);
}

void Link::open()
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    if (m_state == State::Connecting || m_state == State::Up)
        return;
    m_state = m_isSuspended ? State::Waiting : State::Connecting;
    if (m_isSuspended)
        return;
    m_timer.startOnce(connectTimeout);
    attempt();
}

void Link::close()
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    m_state = State::Closed;
    m_problem.clear();
    m_backOff = {};
    m_timer.stop();
    tearDown();
}

void Link::suspend(const QString &reason)
{
    m_isSuspended = true;
    fail(reason);
}

void Link::resume()
{
    if (std::exchange(m_isSuspended, false) && m_state == State::Waiting)
        open();
}

void Link::established()
{
    if (m_state != State::Connecting)
        return;
    m_state = State::Up;
    m_problem.clear();
    m_upSince = m_scheduler.now();
    m_timer.stop();
    m_listener.up();
}

void Link::fail(const QString &problem)
{
    if (m_state != State::Connecting && m_state != State::Up)
        return;
    if (isUp() && m_scheduler.now() - m_upSince >= stableAfter)
        m_backOff = {};
    m_backOff = std::clamp(2 * m_backOff, minBackOff, maxBackOff);
    m_state = State::Waiting;
    m_problem = problem;
    m_timer.startOnce(m_backOff);
    tearDown();
    m_listener.down(m_problem);
}

void Link::onTimer()
{
    if (m_state == State::Connecting)
        fail(noAnswerText());
    else
        open();
}

std::unique_ptr<Link> createLink(const LinkConfig &config, Scheduler &scheduler)
{
    return config.settings->createLink(scheduler);
}

void DeleteLater::operator()(QObject *object) const
{
    object->deleteLater();
}

} // namespace rigdeck
