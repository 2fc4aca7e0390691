#pragma once

#include "devices/model/scheduler.h"

#include <optional>

namespace rigdeck {

// Lets a trouble that recurs at the pace of a bus into the event log once a minute.
class Throttle
{
public:
    bool allows(Time now)
    {
        if (m_last && now - *m_last < 60s)
            return false;
        m_last = now;
        return true;
    }

private:
    std::optional<Time> m_last;
};

} // namespace rigdeck
