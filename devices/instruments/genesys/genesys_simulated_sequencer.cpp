#include "devices/instruments/genesys/genesys_simulated_sequencer.h"

namespace rigdeck::genesys {
namespace {

// Maps each table's first register to the number of registers that one point takes.
const std::map<quint16, int> &tableWidths()
{
    static const std::map<quint16, int> widths = {{ListCurrent, 1}, {ListDwell, 2}, {ListVoltage, 1},
                                                  {WaveCurrent, 1}, {WaveTime, 2},  {WaveVoltage, 1}};
    return widths;
}

// How far the address lies into a table, in points; 100 is its upload register.
std::optional<int> pointAt(quint16 address)
{
    for (const auto &[first, width] : tableWidths()) {
        if (address >= first && address <= first + width * longestList)
            return (address - first) / width;
    }
    return std::nullopt;
}

} // namespace

quint16 *SimulatedSequencer::staged(quint16 address)
{
    return pointAt(address) && !isUpload(address) ? &m_staged[address] : nullptr;
}

bool SimulatedSequencer::isUpload(quint16 address)
{
    return pointAt(address) == static_cast<int>(longestList);
}

bool SimulatedSequencer::upload(quint16 address, int points)
{
    const auto &[first, width] = *std::prev(tableWidths().upper_bound(address));
    const Registers table(m_staged.begin() + first,
                          m_staged.begin() + first + width * std::min<int>(points, longestList));
    for (std::size_t i = 0; i < table.size() / width; ++i) {
        if (width == 1 ? table[i] > ratedCounts : !Range{0.001, 129'600}.contains(floatAt(table, i)))
            return false;
    }
    m_tables[first] = table;
    m_running = false;
    return true;
}

int SimulatedSequencer::load(int cell)
{
    if (m_cells[cell].empty())
        return 0;
    m_tables = m_cells[cell];
    m_running = false;
    std::size_t points = 0;
    for (const auto &[first, table] : m_tables) {
        std::ranges::copy(table, m_staged.begin() + first);
        points = std::max(points, table.size() / tableWidths().at(first));
    }
    return static_cast<int>(points);
}

bool SimulatedSequencer::trigger(const Run &run, double delaySeconds, quint16 presentLevel)
{
    const std::size_t points = m_tables[run.levels].size();
    if (!m_armed || m_running || points == 0 || m_tables[run.times].size() != 2 * points)
        return false;
    if (!run.stepsOnce || m_step >= points)
        m_step = m_rounds = 0;
    m_run = run;
    m_running = true;
    m_elapsed = -delaySeconds;
    m_from = presentLevel;
    return true;
}

std::optional<quint16> SimulatedSequencer::advance(double seconds)
{
    if (!m_running)
        return std::nullopt;
    m_elapsed += seconds;
    while (m_running && m_elapsed >= floatAt(m_tables[m_run.times], m_step))
        finishStep();
    if (!m_running || m_elapsed < 0)
        return m_from;
    const double target = m_tables[m_run.levels][m_step];
    const double share = m_run.ramps ? m_elapsed / floatAt(m_tables[m_run.times], m_step) : 1;
    return static_cast<quint16>(m_from + share * (target - m_from));
}

void SimulatedSequencer::finishStep()
{
    m_elapsed -= floatAt(m_tables[m_run.times], m_step);
    m_from = m_tables[m_run.levels][m_step];
    m_step = (m_step + 1) % m_tables[m_run.levels].size();
    const bool finished = m_step == 0 && ++m_rounds == m_run.count;
    m_running = !finished && !m_run.stepsOnce;
    if (finished) {
        m_armed = m_run.rearms;
        m_rounds = 0;
    }
}

} // namespace rigdeck::genesys
