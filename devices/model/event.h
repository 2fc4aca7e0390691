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

// As logs spell it. Scripts filter on these, so they are never translated.
const char *kindName(EventKind kind);
EventKind kindNamed(const QByteArray &name);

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
    QString fault;              // what needs attention, in a sentence
    bool energised = false;     // an output or a servo is on
    bool stopsWhenLeft = false; // it cannot keep running once Rigdeck has gone
    bool isSeenOff = false;     // by its own readings, whatever Rigdeck is still sending it
    // The same for as long as it is the same fault, in whatever language. If it is empty, the text stands in.
    QString faultId{};

    QString faultIdentity() const { return faultId.isEmpty() || fault.isEmpty() ? fault : faultId; }
    bool operator==(const Condition &) const = default;
};

enum class Outcome { Confirmed, Refused, TimedOut };

struct Verdict
{
    Outcome outcome = Outcome::TimedOut;
    double value = notANumber; // the instrument's value, when confirmed
    QString reason;

    bool isConfirmed() const { return outcome == Outcome::Confirmed; }
};

// "confirmed as 48.0 V", "refused. …"
QString verdictText(const Item &item, const Verdict &verdict, int decimals);

} // namespace rigdeck
