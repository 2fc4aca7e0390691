#include "app/logs/data/merged_rows.h"

namespace rigdeck {

MergedRows::MergedRows(const std::vector<Table> &tables, const QStringList &names, ReadReport &report)
    : m_places(names.size()), m_cells(names.size())
{
    for (const Table &table : tables) {
        std::vector<Tap> taps;
        const auto offer = [&](const Channel &channel, std::size_t column,
                               const std::optional<Table::Bit> &bit) {
            if (const qsizetype cell = names.indexOf(channel.name); cell >= 0) {
                m_places[cell] = {m_feeds.size(), taps.size()};
                taps.push_back({static_cast<std::size_t>(cell), column, bit});
            }
        };
        for (std::size_t column = 0; column < table.channels.size(); ++column)
            offer(table.channels[column], column, std::nullopt);
        for (const Table::Bit &bit : table.bits)
            offer(bit.channel, bit.column, bit);
        if (taps.empty())
            continue;
        m_feeds.push_back({table.open(report), table.offset, std::move(taps)});
        m_size += table.size;
    }
}

bool MergedRows::next()
{
    std::optional<Time> earliest;
    for (Feed &feed : m_feeds) {
        if (const std::optional<Time> time = feed.nextTime(); time && (!earliest || *time < *earliest))
            earliest = time;
    }
    if (!earliest)
        return false;
    m_time = *earliest;
    std::ranges::fill(m_cells, noSample);
    for (Feed &feed : m_feeds) {
        if (feed.nextTime() != m_time)
            continue;
        const std::span<const double> row = feed.rows.row(feed.next++);
        for (const Tap &tap : feed.taps)
            m_cells[tap.cell] = tap.bit ? tap.bit->valueIn(row[tap.column]) : row[tap.column];
        feed.pace.advance(m_time);
    }
    return true;
}

const Channel &MergedRows::channel(std::size_t index) const
{
    const Feed &feed = m_feeds[m_places[index].feed];
    const Tap &tap = feed.taps[m_places[index].tap];
    return tap.bit ? tap.bit->channel : feed.source->channel(tap.column);
}

std::optional<Time> MergedRows::Feed::nextTime()
{
    while (next == rows.times.size()) {
        next = 0;
        if (!source->next(rows))
            return std::nullopt;
    }
    return rows.times[next] + offset;
}

} // namespace rigdeck
