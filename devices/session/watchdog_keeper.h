#pragma once

#include "devices/session/refresher.h"
#include "devices/session/watchdog_notes.h"

namespace rigdeck {

// The reason why Rigdeck disconnects from an instrument.
enum class Departure {
    OnPurpose,  // a person has chosen to, and has been told what stays on
    Accidental, // nobody has chosen to leave anything running, as when a terminal is lost
    Handover,   // an edit of the rig gives the same instrument to another session
};

// Arms an instrument's own watchdog before its output goes on, and puts back what was there once the output
// is off. What it has changed is written down first, so a later run can put it back if this one dies.
// A DeviceSession owns it, on the bus thread.
class WatchdogKeeper
{
public:
    struct Context
    {
        const ItemTable &items;
        Driver &driver;
        DriverHost &host;
        Refresher &refresher;
        Scheduler &scheduler;
        std::shared_ptr<WatchdogNotes> notes;
        QString key;
    };

    explicit WatchdogKeeper(Context context);

    // Forgets all state in memory. The stored note is kept and loaded again, because another process may have
    // changed it.
    void reset();
    void prepareSwitchOn(const Ticket &ticket);
    // Arms the watchdog, or warns, if the output is on without the watchdog that the rig asks for.
    void review(bool isEnergised);
    // Cancels the arming that review() has begun.
    void interrupt();
    // Records a watchdog setting that the user has written as the one to restore later.
    void onConfirmedWrite(ItemId item, double value);

    // True if the output should be stopped in an orderly way first, because the watchdog would trip it as
    // soon as Rigdeck has gone.
    bool needsStopBefore(Departure departure) const;
    void release(Departure departure, bool isStopOwed, const Ticket &ticket);
    void releaseWithoutLink(const Ticket &ticket) const { m_isOurs ? leaveArmed(ticket) : ticket.confirm(); }
    // Whether the watchdog would still be armed after leaving on purpose; nothing if that is up to the
    // driver.
    std::optional<bool> staysArmed() const;

private:
    void loadThen(const std::function<void()> &next);
    void readThen(const Ticket &ticket, bool isLeaving, const std::function<void()> &next);
    WatchdogSetting present() const;
    bool isArmedAsWanted() const;
    void leaveLeftover(const Ticket &ticket) const;
    void arm(const Ticket &ticket);
    void restore(const Ticket &ticket);
    void save(const std::function<void()> &next = [] {});
    void leaveArmed(const Ticket &ticket) const;
    void warn(const QString &text) const;

    Context m_context;
    WatchdogFacts m_facts;
    bool m_hasWatchdog;
    bool m_isLoaded = false;
    WatchdogNotes::Note m_note;
    bool m_isOurs = false;      // this connection relies on the watchdog; it is not an earlier run's
    bool m_isOverruled = false; // the user has changed the watchdog since the last switch-on
    bool m_hasWarned = false;   // a warning has been given since the output came on
    std::shared_ptr<void> m_lifetime = std::make_shared<bool>(); // guards late callbacks from the notes
    Ticket m_arming;
    Time m_nextArming;
};

} // namespace rigdeck
