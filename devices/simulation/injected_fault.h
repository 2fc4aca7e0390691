#pragma once

#include "devices/links/link_config.h"

#include <set>

namespace rigdeck {

// What can be made to go wrong with a simulated instrument.
enum class InjectedFault {
    Silence,
    PowerOff,
    Late,
    Cut,
    Duplicate,
    Corrupt,
    Exceptions,
    Foreign,
    Slow,
    SlowWrite,
    Stray,
    WrongUnit,
    // The faults from here on affect every instrument on the link.
    Unplugged,
    HalfOpen,
    QueueFull,
    BusOff,
    Echo,
    Gateway,
    HangUp,
};

using InjectedFaults = std::set<InjectedFault>;

constexpr bool strikesTheLink(InjectedFault fault)
{
    return fault >= InjectedFault::Unplugged;
}

// An injectable fault with its names for the command line and for people.
struct FaultName
{
    InjectedFault fault;
    QString name; // as the command line spells it
    QString label;
};

std::vector<FaultName> faultsPossibleOn(const LinkConfig &link);

} // namespace rigdeck
