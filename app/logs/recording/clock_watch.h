#pragma once

#include "devices/model/scheduler.h"

#include <QDateTime>

namespace rigdeck {

// A log keeps its own time, so it has to say when the clock on the wall parts from it.
class ClockWatch
{
public:
    ClockWatch(Time now, QDateTime wallTime) : m_last(now), m_lastWallTime(std::move(wallTime)) {}

    // What has happened since the last look, or nothing.
    QString look(Time now, const QDateTime &wallTime);

private:
    Time m_last;
    QDateTime m_lastWallTime;
};

} // namespace rigdeck
