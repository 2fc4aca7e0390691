#include "app/logs/recording/row_builder.h"

#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr int flushesUntilCycleEnds = 3;
constexpr int flushesUntilOwnRow = 6;

} // namespace

bool RowBuilder::Row::conflictsWith(std::size_t column, double value) const
{
    if (!isOpen())
        return false;
    const std::optional<double> &cell = cells[column];
    return cell && *cell != value && !(std::isnan(*cell) && std::isnan(value));
}

RowBuilder::RowBuilder(ItemTable items, LogClock clock, Sink sink)
    : m_items(std::move(items)), m_clock(std::move(clock)), m_sink(std::move(sink))
{
    for (ItemId id = 0; id < m_items.size(); ++id) {
        m_decimals.push_back(m_items[id].decimals);
        m_columnOf.push_back(m_columns.size());
        if (m_items[id].isLogged())
            m_columns.push_back(id);
    }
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
    const std::size_t column = m_columnOf[reading.item];
    const bool sameCycle = m_cycle.isOpen() && m_cycle.cycle == reading.cycle;
    if (item.isMeasured()) {
        if (!sameCycle || m_cycle.cells[column]) {
            write(m_cycle);
            m_cycle = {std::exchange(m_waiting, {}).cells, reading.time, reading.cycle};
        }
        put(m_cycle, reading);
    } else if (sameCycle && !m_cycle.conflictsWith(column, reading.value) &&
               !(m_waiting.isOpen() && m_waiting.cells[column])) {
        put(m_cycle, reading);
    } else {
        if (m_waiting.conflictsWith(column, reading.value))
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
    row.cells.resize(m_columns.size());
    row.cells[m_columnOf[reading.item]] = reading.value;
}

void RowBuilder::write(Row &row)
{
    if (!row.isOpen())
        return;
    m_lastTime = std::max(m_lastTime, row.time);
    QByteArray line;
    line.reserve(m_maxLine);
    m_clock.appendTimes(line, m_lastTime);
    qsizetype commas = 0;
    for (std::size_t column = 0; column < m_columns.size(); ++column) {
        ++commas;
        if (const std::optional<double> &cell = row.cells[column])
            appendPlain(line.append(std::exchange(commas, 0), ','), m_items[m_columns[column]], *cell,
                        m_decimals[m_columns[column]]);
    }
    m_maxLine = std::max(m_maxLine, line.append(commas, ',').append(csvLineEnd).size());
    m_sink(line);
    row = {};
}

} // namespace rigdeck
