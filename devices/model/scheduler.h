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

// The source of time and alarms for drivers, links and simulators, which refer to it and do not own it. A
// live rig uses systemScheduler(); tests and trace playback use a ManualScheduler.
class Scheduler
{
public:
    // A single-shot callback at a given time. The caller of createAlarm() owns it.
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

// Returns the real-time scheduler. Each alarm rings in the event loop of the thread that created it.
Scheduler &systemScheduler();

// A single-shot or periodic timer like QTimer, but driven by a Scheduler so that it also works in simulated
// time. It is a member of the object that it calls, and runs on that object's thread.
class Timer
{
public:
    Timer(Scheduler &scheduler, std::function<void()> action);
    Q_DISABLE_COPY_MOVE(Timer)
    ~Timer() = default;

    void startOnce(Duration delay);
    // Ticks at whole multiples of the period, without drift. Missed ticks are skipped, not made up.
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
