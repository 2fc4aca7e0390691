#pragma once

#include "app/commissioning/scan.h"

namespace rigdeck {

// The interface for searching one open link at its present settings. A search starts when it is constructed.
// A LinkScan owns it, on the bus thread.
class Search
{
public:
    virtual ~Search() = default;

    virtual void hear(const Traffic & /*traffic*/) {}
    // After this, the search may still have a change to undo before isDone() is true.
    virtual void cancel() = 0;
    // Returns a warning for the user if the search has changed something on the link and not yet undone it.
    virtual QString unrestoredChangeWarning() const { return {}; }
    // Undoes that change and ends the search. It is called when a link that failed meanwhile is up again.
    virtual void restoreAfterReconnect() {}
    virtual bool isDone() const = 0;
    virtual double share() const = 0;
    virtual std::vector<Sighting> sightings() const = 0;
    virtual QStringList remarks() const = 0;
};

} // namespace rigdeck
