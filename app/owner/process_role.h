#pragma once

#include <QStringList>

namespace rigdeck {

// The ways in which a process holds an instrument. One process at a time can hold it in each way, and listens
// on a local socket of the matching name meanwhile.
enum class ProcessRole {
    Owner,   // the window, "record", "run" or "serve"
    OneShot, // "get", "set", "settings" or "stop", where there is no owner to ask; they take turns
    Tool,    // a commissioning command, which may run for hours, so nobody waits for it
};

// `key` is from RigConfig::keyOf().
inline QString socketNameOf(ProcessRole role, const QString &key)
{
    return role == ProcessRole::Owner ? key : key + (role == ProcessRole::OneShot ? "\nvisitor" : "\ntool");
}

// Several processes may use one wire. Each listens on the first of these names that is free, so that it is
// found even by a process whose rig file has other instruments.
enum class SocketGroup {
    Owners,   // asked by "status", "set" and raw writes
    Everyone, // asked only by a stop, so that nothing else can fill a hung process's backlog
};

inline QStringList socketNamesOn(SocketGroup group, const QString &wire)
{
    constexpr int processesPerWire = 16;
    QStringList names;
    for (int slot = 0; slot < processesPerWire; ++slot)
        names << (group == SocketGroup::Owners ? "owner " : "user ") + QString::number(slot) + '\n' + wire;
    return names;
}

} // namespace rigdeck
