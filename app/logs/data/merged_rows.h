#pragma once

#include "app/logs/data/dataset.h"
#include "app/logs/data/gap_detector.h"

namespace rigdeck {

// Merges chosen channels of several tables into rows in order of time. Tables that have none of those
// channels are not read. An export or a computed table's RowSource owns it, on the thread that reads.
class MergedRows
{
public:
    // Each name must be among the dataset's.
    MergedRows(const std::vector<Table> &tables, const QStringList &names, ReadReport &report);

    // False at the end. Rows of different tables with the same time become one.
    bool next();
    Time time() const { return m_time; }
    // The cells are in the order of the names.
    std::span<const double> cells() const { return m_cells; }
    const Channel &channel(std::size_t index) const;
    // Whether the channel's table has fallen silent by now.
    bool isSilent(std::size_t index) const { return m_feeds[m_places[index].feed].pace.isStaleAt(m_time); }
    // The sum of the sizes of the tables that it reads.
    qint64 size() const { return m_size; }

private:
    // Says which column of a table, or which bit of that column, fills one output cell.
    struct Tap
    {
        std::size_t cell;
        std::size_t column;
        std::optional<Table::Bit> bit;
    };

    // One table that is being read, and the position in its current block of rows.
    struct Feed
    {
        std::unique_ptr<RowSource> source;
        Duration offset;
        std::vector<Tap> taps;
        Rows rows{};
        std::size_t next = 0;
        GapDetector pace{};

        // Nothing at the end.
        std::optional<Time> nextTime();
    };

    // Says which feed and which of its taps an output cell comes from.
    struct Place
    {
        std::size_t feed = 0;
        std::size_t tap = 0;
    };

    std::vector<Feed> m_feeds;
    std::vector<Place> m_places;
    std::vector<double> m_cells;
    Time m_time;
    qint64 m_size = 0;
};

} // namespace rigdeck
