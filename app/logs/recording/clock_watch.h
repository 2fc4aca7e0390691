#pragma once

#include "devices/model/scheduler.h"

#include <QDateTime>

namespace rigdeck {

// Detects a jump of the wall clock or a new UTC offset, which a log must report because it keeps its own
// time. The Recorder's job owns it, on the recorder thread.
class ClockWatch
{
public:
    ClockWatch(Time now, QDateTime wallTime) : m_last(now), m_lastWallTime(std::move(wallTime)) {}

    // Describes any such change since the last call, or returns an empty string.
    QString look(Time now, const QDateTime &wallTime);

private:
    Time m_last;
    QDateTime m_lastWallTime;
};

} // namespace rigdeck
