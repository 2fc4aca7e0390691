#pragma once

#include "devices/model/reading.h"
#include <tl/expected.hpp>
#include <variant>

namespace rigdeck {

enum class Severity { Normal, Warning, Fault };

enum class EventKind {
    Write,
    Connection,
    Fault,   // the beginning or end of a state that the device's status also shows
    Warning, // something that happened once, and that nothing else shows
    Stop,
    Log,
    Info,
    Note, // typed by a person
    Alarm,
    Sequence,
    Check, // of a sequence, with its values
};

// These convert to and from the names used in logs. Scripts filter on the names, so they are never
// translated.
const char *kindName(EventKind kind);
EventKind kindNamed(const QByteArray &name);

// One entry of the event log.
struct Event
{
    Time time;
    QString source; // a device's or link's name, or "rig"
    EventKind kind = EventKind::Info;
    Severity severity = Severity::Normal;
    QString text;
};

// A driver's account of what its instrument is doing.
struct Condition
{
    QString summary; // a word or two: "running", "1 open"
    Severity severity = Severity::Normal;
    QString fault{};            // what needs attention, in a sentence
    bool energised = false;     // an output or a servo is on
    bool stopsWhenLeft = false; // the output cannot keep running once Rigdeck has disconnected
    bool isSeenOff = false;     // its readings show it off, whatever Rigdeck is still sending it
    // Identifies the fault independently of the language. If it is empty, the fault's text is used instead.
    QString faultId{};

    QString faultIdentity() const { return faultId.isEmpty() || fault.isEmpty() ? fault : faultId; }
    bool operator==(const Condition &) const = default;
};

enum class Outcome { Confirmed, Refused, TimedOut };

// The result of a write, a read or a stop, with which its Ticket is closed.
struct Verdict
{
    Outcome outcome = Outcome::TimedOut;
    double value = notANumber; // the instrument's value, when confirmed
    QString reason{};

    bool isConfirmed() const { return outcome == Outcome::Confirmed; }
};

// Describes a verdict, as in "confirmed as 48.0 V" or "refused. …".
QString verdictText(const Item &item, const Verdict &verdict, int decimals);

} // namespace rigdeck
