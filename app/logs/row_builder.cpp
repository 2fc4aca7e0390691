#include "app/logs/row_builder.h"

#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr int flushesUntilCycleEnds = 3;
constexpr int flushesUntilOwnRow = 6;

} // namespace

bool RowBuilder::Row::conflictsWith(const Reading &reading) const
{
    if (!isOpen())
        return false;
    const std::optional<double> &cell = cells[reading.item];
    return cell && *cell != reading.value && !(std::isnan(*cell) && std::isnan(reading.value));
}

RowBuilder::RowBuilder(ItemTable items, LogClock clock, Sink sink)
    : m_items(std::move(items)), m_clock(std::move(clock)), m_sink(std::move(sink))
{
    for (const Item &item : m_items)
        m_decimals.push_back(item.decimals);
}

QByteArray RowBuilder::header() const
{
    QByteArray header = "time,elapsed [s]";
    for (const Item &item : m_items) {
        if (item.isLogged())
            header += ',' + csvField(item.unit.isEmpty() ? item.name : item.name + " [" + item.unit + ']');
    }
    return header + csvLineEnd;
}

void RowBuilder::add(const Reading &reading)
{
    const Item &item = m_items[reading.item];
    if (!item.isLogged() || !reading.isSample())
        return;
    const bool sameCycle = m_cycle.isOpen() && m_cycle.cycle == reading.cycle;
    if (item.isMeasured()) {
        if (!sameCycle || m_cycle.cells[reading.item]) {
            write(m_cycle);
            m_cycle = {std::exchange(m_waiting, {}).cells, reading.time, reading.cycle};
        }
        put(m_cycle, reading);
    } else if (sameCycle && !m_cycle.conflictsWith(reading) &&
               !(m_waiting.isOpen() && m_waiting.cells[reading.item])) {
        put(m_cycle, reading);
    } else {
        if (m_waiting.conflictsWith(reading))
            finish();
        put(m_waiting, reading);
        m_waiting.time = reading.time;
    }
}

void RowBuilder::age()
{
    if (m_cycle.isOpen() && ++m_cycle.age >= flushesUntilCycleEnds)
        write(m_cycle);
    if (m_waiting.isOpen() && ++m_waiting.age >= flushesUntilOwnRow)
        finish();
}

void RowBuilder::finish()
{
    write(m_cycle);
    write(m_waiting);
}

void RowBuilder::put(Row &row, const Reading &reading) const
{
    row.cells.resize(m_items.size());
    row.cells[reading.item] = reading.value;
}

void RowBuilder::write(Row &row)
{
    if (!row.isOpen())
        return;
    m_lastTime = std::max(m_lastTime, row.time);
    QByteArray line;
    m_clock.appendTimes(line, m_lastTime);
    for (ItemId id = 0; id < m_items.size(); ++id) {
        if (!m_items[id].isLogged())
            continue;
        line += ',';
        if (const std::optional<double> &cell = row.cells[id])
            appendPlain(line, m_items[id], *cell, m_decimals[id]);
    }
    m_sink(line + csvLineEnd);
    row = {};
}

} // namespace rigdeck
