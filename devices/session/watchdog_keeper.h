#pragma once

#include "devices/session/refresher.h"
#include "devices/session/watchdog_notes.h"

namespace rigdeck {

// Why Rigdeck lets go of an instrument.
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

    // Forgets all but the notes, which another program may have changed.
    void reset();
    void prepareSwitchOn(const Ticket &ticket);
    // Sees to an output that is on without the watchdog that the rig asks for.
    void review(bool isEnergised);
    // Gives up what review() has begun.
    void interrupt();
    // The user's own setting is the one to leave behind.
    void onConfirmedWrite(ItemId item, double value);

    // An output that the watchdog would trip as soon as Rigdeck has gone is better stopped in order.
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
    bool m_isOurs = false;      // this connection relies on it, so it is no mere leftover
    bool m_isOverruled = false; // the user has changed it since the last switching on
    bool m_hasWarned = false;   // of the output that is now on
    std::shared_ptr<void> m_lifetime = std::make_shared<bool>(); // the notes may answer after this has gone
    Ticket m_arming;
    Time m_nextArming;
};

} // namespace rigdeck
