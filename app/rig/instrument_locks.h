#pragma once

#include "app/rig/program_lock.h"
#include "app/rig/rig_config.h"

namespace rigdeck {

// Keeps two copies of Rigdeck from running the same output. Each would feed the watchdog that is meant to
// notice the other's death, and undo the other's interlocks. It goes by the instrument's link and address,
// so a copy of the rig file is caught too.
class InstrumentLocks
{
public:
    // All or nothing. Returns why not.
    QString take(const RigConfig &rig);
    void giveUp() { m_held.clear(); }

private:
    std::map<QStringList, ProgramLock> m_held;
};

} // namespace rigdeck
