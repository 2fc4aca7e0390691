#pragma once

#include "app/logs/data/dataset.h"
#include "app/logs/data/pace.h"

namespace rigdeck {

// Chosen channels of several tables, as rows in one order of time. Tables that have none of them are not
// read.
class MergedRows
{
public:
    // Each name must be among the dataset's.
    MergedRows(const std::vector<Table> &tables, const QStringList &names, ReadReport &report);

    // False at the end. Rows of different tables with the same time become one.
    bool next();
    Time time() const { return m_time; }
    // By the order of the names.
    std::span<const double> cells() const { return m_cells; }
    const Channel &channel(std::size_t index) const;
    // Whether the channel's table has fallen silent by now.
    bool isSilent(std::size_t index) const { return m_feeds[m_places[index].feed].pace.isStaleAt(m_time); }
    // The sum of the sizes of the tables that it reads.
    qint64 size() const { return m_size; }

private:
    struct Tap
    {
        std::size_t cell;
        std::size_t column;
        std::optional<Table::Bit> bit;
    };

    struct Feed
    {
        std::unique_ptr<RowSource> source;
        Duration offset;
        std::vector<Tap> taps;
        Rows rows{};
        std::size_t next = 0;
        Pace pace{};

        // Nothing at the end.
        std::optional<Time> nextTime();
    };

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
