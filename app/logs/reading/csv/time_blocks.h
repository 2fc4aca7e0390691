#pragma once

#include "devices/model/scheduler.h"

#include <span>
#include <vector>

namespace rigdeck {

// Lays blocks of rows end to end where the time begins again with each, as it does when a logger is restarted
// or an oscilloscope saves several sweeps in one file.
class TimeBlocks
{
public:
    // Shifts the next times of the file, whose line numbers are in `lines`. One stray row is no new block, so
    // the row after a fall has to be among them.
    void join(std::span<Time> times, std::span<const qint64> lines);

    // Says that the row at this line, which has not been joined yet, begins a table with other columns.
    void markOtherTable(qint64 line) { m_otherTableLines.push_back(line); }

    int restarts() const { return m_restarts; }
    qint64 firstRestartLine() const { return m_firstRestartLine; }

private:
    bool beginsBlock(Time time, Time next, bool followsOtherLines) const;

    // These are times as the file has them.
    std::optional<Time> m_blockStart;
    Time m_previous;
    Time m_beforePrevious;

    std::vector<qint64> m_otherTableLines; // in order
    qint64 m_previousLine = 0;
    Duration m_shift{};
    int m_restarts = 0;
    qint64 m_firstRestartLine = 0;
};

} // namespace rigdeck
