#pragma once

#include <QtGlobal>

#include <chrono>
#include <functional>
#include <memory>

namespace rigdeck {

using namespace std::chrono_literals;

// Every sample and event is stamped from this clock, which a change of the wall clock does not move.
using Clock = std::chrono::steady_clock;
using Time = Clock::time_point;
using Duration = Clock::duration;

constexpr double toSeconds(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

constexpr int toMilliseconds(Duration duration)
{
    return static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(duration).count());
}

constexpr Duration fromSeconds(double seconds)
{
    return std::chrono::round<Duration>(std::chrono::duration<double>(seconds));
}

// The source of time for drivers, links and simulators. Tests supply one that they advance by hand.
class Scheduler
{
public:
    class Alarm
    {
    public:
        virtual ~Alarm() = default;
        virtual void set(Time due) = 0;
        virtual void cancel() = 0;
    };

    virtual ~Scheduler() = default;
    virtual Time now() const = 0;
    virtual std::unique_ptr<Alarm> createAlarm(std::function<void()> ring) = 0;
};

// Real time. Each alarm rings in the event loop of the thread that created it.
Scheduler &systemScheduler();

class Timer
{
public:
    Timer(Scheduler &scheduler, std::function<void()> action);
    Q_DISABLE_COPY_MOVE(Timer)
    ~Timer() = default;

    void startOnce(Duration delay);
    // Keeps to its grid without drift; ticks that were missed are skipped, not made up.
    void startEvery(Duration period);
    void stop();
    bool isActive() const { return m_active; }

private:
    void ring();

    Scheduler &m_scheduler;
    std::function<void()> m_action;
    std::unique_ptr<Scheduler::Alarm> m_alarm;
    Duration m_period{};
    Time m_due;
    bool m_active = false;
};

} // namespace rigdeck
