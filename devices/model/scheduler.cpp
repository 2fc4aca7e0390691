#include "devices/model/scheduler.h"

#include <QTimer>

namespace rigdeck {
namespace {

// An alarm built on a QTimer. The caller of createAlarm() owns it, and it rings on that caller's thread.
class SystemAlarm : public Scheduler::Alarm
{
public:
    explicit SystemAlarm(std::function<void()> ring)
    {
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this, ring = std::move(ring)] {
            if (Clock::now() < m_due)
                set(m_due);
            else
                ring();
        });
    }

    // A QTimer cannot wait longer than 24 days, so a long wait is taken in stages.
    void set(Time due) override
    {
        m_due = due;
        m_timer.start(toMilliseconds(std::clamp<Duration>(due - Clock::now(), {}, 24h)));
    }
    void cancel() override { m_timer.stop(); }

private:
    QTimer m_timer;
    Time m_due;
};

// The real-time Scheduler. It has no state, so all threads share the one instance in systemScheduler().
class SystemScheduler : public Scheduler
{
public:
    Time now() const override { return Clock::now(); }

    std::unique_ptr<Alarm> createAlarm(std::function<void()> ring) override
    {
        return std::make_unique<SystemAlarm>(std::move(ring));
    }
};

} // namespace

Scheduler &systemScheduler()
{
    static SystemScheduler scheduler;
    return scheduler;
}

Timer::Timer(Scheduler &scheduler, std::function<void()> action)
    : m_scheduler(scheduler), m_action(std::move(action)), m_alarm(scheduler.createAlarm([this] { ring(); }))
{
}

void Timer::startOnce(Duration delay)
{
    m_period = {};
    m_due = m_scheduler.now() + delay;
    m_active = true;
    m_alarm->set(m_due);
}

void Timer::startEvery(Duration period)
{
    startOnce(period);
    m_period = period;
}

void Timer::stop()
{
    m_active = false;
    m_alarm->cancel();
}

void Timer::ring()
{
    m_active = m_period > Duration::zero();
    if (m_active) {
        const Duration late = std::max(m_scheduler.now() - m_due, Duration::zero());
        m_due += m_period * (late / m_period + 1);
        m_alarm->set(m_due);
    }
    m_action();
}

} // namespace rigdeck
