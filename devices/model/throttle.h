#pragma once

#include "devices/model/scheduler.h"

#include <utility>

namespace rigdeck {

// A rate limiter that keeps an error which recurs with every frame from flooding the event log. A link or a
// session holds one for each kind of message.
class Throttle
{
public:
    explicit Throttle(int timesAMinute = 1) : m_maximum(timesAMinute) {}

    bool allows(Time now)
    {
        if (now >= m_minuteEnds) {
            m_minuteEnds = now + 60s;
            m_count = 0;
        }
        return std::exchange(m_count, std::min(m_count + 1, m_maximum)) < m_maximum;
    }

private:
    int m_maximum;
    int m_count = 0;
    Time m_minuteEnds = Time::min();
};

} // namespace rigdeck
