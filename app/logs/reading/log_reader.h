#pragma once

#include "app/logs/data/dataset.h"

namespace rigdeck {

// A dataset in memory, for charts.
struct RecordedLog
{
    std::vector<Series> series;
    std::vector<Event> events;
    Time first; // the earliest time of any row
    Time last;
    ReadReport report;
};

// Loads a dataset into memory, and blocks meanwhile. Beyond the budget, the oldest samples keep only their
// envelope.
tl::expected<RecordedLog, QString> readLog(const Dataset &dataset, std::size_t budgetBytes,
                                           Progress &progress);

// Calls `take` with all of each table's rows in turn, and `done` as each table ends. Returns why not, if it
// could not finish.
using RowTaker = std::function<void(std::size_t table, const Rows &rows)>;
using TableEnd = std::function<void(std::size_t table, const RowSource &source)>;
tl::expected<void, QString> readTables(const Dataset &dataset, ReadReport &report, Progress &progress,
                                       const RowTaker &take, const TableEnd &done);

} // namespace rigdeck
