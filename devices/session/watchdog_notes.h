#pragma once

#include "devices/model/driver.h"

namespace rigdeck {

// What Rigdeck has changed in one instrument's watchdog, and has not yet put back.
struct WatchdogNote
{
    WatchdogSetting found;
    double armedTime = 0;

    bool operator==(const WatchdogNote &) const = default;
};

// Where those notes are kept, by a key that names the instrument. It is used on the bus thread, and may call
// back at once or later. This one keeps them in memory; the program's own keeps them on disk, so that they
// outlast its death.
class WatchdogNotes
{
public:
    using Note = std::optional<WatchdogNote>;

    virtual ~WatchdogNotes() = default;

    virtual void load(const QString &key, const std::function<void(const Note &)> &done)
    {
        done(m_notes[key]);
    }
    // An empty note erases. `done` gets what went wrong, or nothing.
    virtual void save(const QString &key, const Note &note, const std::function<void(const QString &)> &done)
    {
        m_notes[key] = note;
        done({});
    }

private:
    std::map<QString, Note> m_notes;
};

} // namespace rigdeck
