#pragma once

#include "devices/model/driver.h"

namespace rigdeck {

// The state machine for stopping one instrument. A stop is "owed" from when it is needed until the
// instrument confirms it. A DeviceSession owns the machine, on the bus thread.
//
//   None or Confirmed --asked for--> Owed --given to the driver--> Sent --evidence--> Confirmed
//                                      ^                            | |
//                                      +------- the link is lost ---+ +--no evidence in time--> Failed
//
// A failed stop is sent again whenever the instrument answers. It ends only when it is confirmed, when
// somebody's switching on is confirmed, or when the device is disconnected.
class StopMachine
{
public:
    enum class State { None, Owed, Sent, Confirmed, Failed };
    enum class Scope { Device, All, AllByPerson };
    using Done = std::function<void(const Verdict &)>;

    // What the state machine needs from its DeviceSession, which implements this interface.
    class Host
    {
    public:
        virtual ~Host() = default;
        virtual bool isOnline() const = 0;
        virtual bool isDriverRunning() const = 0;
        // True while other instruments' stops have kept this stop's first request off the link.
        virtual bool awaitsTurnOnLink() const = 0;
        // True while a write is under way whose outcome decides whether the stop is still wanted.
        virtual bool isSwitching() const = 0;
        virtual QString silenceReason() const = 0;
        virtual void onStopEnded(const Verdict &verdict, bool completesEarlierStop) = 0;
    };

    StopMachine(Host &host, Driver &driver, Scheduler &scheduler);

    State state() const { return m_state; }
    bool isOwed() const
    {
        return m_state == State::Owed || m_state == State::Sent || m_state == State::Failed;
    }
    bool isUnderWay() const { return m_ticket.isOpen(); }
    // True if the stop under way was explicitly requested, rather than following from an earlier failure.
    bool isRequested() const { return isUnderWay() && m_isRequested; }
    // True if the stop has become owed since the last attempt.
    bool isUntried() const { return isOwed() && m_isUntried; }
    // True if the stop should be sent now, provided that no write is in the way.
    bool isDue() const;

    // Sends the stop at once, or as soon as the link is up. `done` is called when this attempt ends.
    void request(Scope scope, const Done &done);
    // Schedules the stop for the next chance, even if the instrument is silent.
    void owe(Scope scope = Scope::Device);
    // Schedules the stop for when the instrument answers.
    void scheduleWhenOnline();
    // Cancels an owed stop, unless an attempt is under way.
    void forgive();

    void onDriverStarting();
    void onDriverHalted();
    // Times the attempt out, or begins one that is due.
    void review();

private:
    void begin();
    void send();
    void sendAgain();
    void finish(const Verdict &verdict);

    Host &m_host;
    Driver &m_driver;
    Scheduler &m_scheduler;
    State m_state = State::None;
    Scope m_scope = Scope::Device;
    Scope m_owedScope = Scope::Device;
    bool m_isUntried = false;
    bool m_isRequested = false;
    bool m_hasFailedBefore = false;
    unsigned m_requests = 0;
    unsigned m_requestsSentFor = 0;
    Ticket m_ticket;
    std::vector<Done> m_listeners;
    Time m_deadline;
    Time m_retryFrom;
};

} // namespace rigdeck
