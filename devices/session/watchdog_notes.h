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

// Stores a WatchdogNote for each instrument, under a key that names the instrument. The sessions share it on
// the bus thread, and it may call back at once or later. This base class keeps the notes in memory;
// DiskWatchdogNotes keeps them on disk, so that they survive a crash.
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
