#pragma once

#include "app/commissioning/commissioning.h"

namespace rigdeck {

// The Rig of a subcommand that owns the instruments for as long as it runs, such as "record". It keeps no
// history, and records a CAN trace with each log if the rig asks for one. The subcommand keeps it on its
// stack, on the main thread.
class OwnerSession
{
public:
    // `command` is what "rigdeck status" calls this process.
    OwnerSession(const RigConfig &config, const QString &command);

    // Claims the instruments. If another process owns an output of the rig, prints that and returns false.
    bool claim();
    Rig &rig() { return m_rig; }
    bool areTracesWhole() const { return m_areTracesWhole; }

private:
    Rig m_rig;
    std::optional<Commissioning> m_tracer;
    bool m_areTracesWhole = true;
};

} // namespace rigdeck
