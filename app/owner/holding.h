#pragma once

#include <QString>

namespace rigdeck {

// The ways in which a process holds an instrument. One process at a time can hold it in each way, and listens
// on a local socket of the matching name meanwhile.
enum class Holding {
    Owner,   // the window, "record", "run" or "serve"
    Visitor, // "get", "set", "settings" or "stop", where there is no owner to ask; they take turns
    Tool,    // a commissioning command, which may run for hours, so nobody waits for it
};

// `key` is from RigConfig::keyOf().
inline QString socketNameOf(Holding holding, const QString &key)
{
    return holding == Holding::Owner ? key : key + (holding == Holding::Visitor ? "\nvisitor" : "\ntool");
}

} // namespace rigdeck
