#pragma once

#include "app/commissioning/scan.h"

namespace rigdeck {

// The search of one open link, at the settings that it has. It starts when it is made.
class Search
{
public:
    virtual ~Search() = default;

    virtual void hear(const Traffic & /*traffic*/) {}
    // It may still have something to put back before it is done.
    virtual void cancel() = 0;
    // What to tell the user, if it has changed something on the link that it has not yet put back.
    virtual QString debt() const { return {}; }
    // Ends it, once a link that has failed under it is back.
    virtual void settleDebt() {}
    virtual bool isDone() const = 0;
    virtual double share() const = 0;
    virtual std::vector<Sighting> sightings() const = 0;
    virtual QStringList remarks() const = 0;
};

} // namespace rigdeck
