#pragma once

#include "app/logs/csv_text.h"
#include "devices/model/reading.h"

namespace rigdeck {

// Gathers one device's readings into CSV rows, one row for each measuring cycle. A setting or slow channel
// that arrives between cycles waits for the next row, so it never appears earlier than it was known. A
// LogWriter owns it, on the thread that writes.
class RowBuilder
{
public:
    using Sink = std::function<void(const QByteArray &row)>;

    RowBuilder(ItemTable items, LogClock clock, Sink sink);

    QByteArray header() const;
    void setDecimals(ItemId item, int decimals) { m_decimals[item] = decimals; }
    void add(const Reading &reading);
    // The LogWriter calls this at each flush. It writes any row that has waited for a few flushes.
    void age();
    void finish();

private:
    struct Row
    {
        std::vector<std::optional<double>> cells;
        Time time;
        std::uint32_t cycle = 0;
        int age = 0;

        bool isOpen() const { return !cells.empty(); }
        bool conflictsWith(std::size_t column, double value) const;
    };

    void put(Row &row, const Reading &reading) const;
    void write(Row &row);

    ItemTable m_items;
    LogClock m_clock;
    Sink m_sink;
    std::vector<ItemId> m_columns;
    std::vector<std::size_t> m_columnOf; // by item
    std::vector<int> m_decimals;
    qsizetype m_maxLine = 0;
    Row m_cycle;
    Row m_waiting;
    Time m_lastTime;
};

} // namespace rigdeck
