#include "devices/model/history.h"

#include <algorithm>
#include <cmath>

namespace rigdeck {
namespace {

constexpr std::size_t fanOut = 16;
constexpr std::size_t entriesAgedAtOnce = 16 * fanOut;

} // namespace

Summary Summary::of(Sample sample)
{
    Summary summary;
    summary.first = summary.last = sample;
    summary.hasGap = std::isnan(sample.value);
    if (!summary.hasGap)
        summary.min = summary.max = sample.value;
    return summary;
}

void Summary::extend(const Summary &later)
{
    last = later.last;
    min = std::min(min, later.min);
    max = std::max(max, later.max);
    hasGap = hasGap || later.hasGap;
}

// Walks down the pyramid, opening an entry only where it straddles the edge of a column.
class History::Reducer
{
public:
    Reducer(const History &history, Time from, Time to, int columns)
        : m_history(history), m_from(from), m_to(to), m_width((to - from) / columns + Duration(1))
    {
    }

    void visit(std::size_t level, std::size_t index)
    {
        const Summary entry = m_history.entry(level, index);
        if (entry.last.time < m_from) {
            m_envelope.before = entry.last;
        } else if (entry.first.time > m_to) {
            if (!m_envelope.after)
                m_envelope.after = entry.first;
        } else if (level == 0 || fitsOneColumn(entry) || index * fanOut < m_history.firstIndex(level - 1)) {
            add(entry);
        } else {
            for (std::size_t child = index * fanOut; child < (index + 1) * fanOut; ++child)
                visit(level - 1, child);
        }
    }

    Envelope take() { return std::move(m_envelope); }

private:
    Duration::rep columnOf(Time time) const { return (std::max(time, m_from) - m_from) / m_width; }

    bool fitsOneColumn(const Summary &entry) const
    {
        return entry.first.time >= m_from && entry.last.time <= m_to &&
               columnOf(entry.first.time) == columnOf(entry.last.time);
    }

    void add(const Summary &entry)
    {
        const Duration::rep column = columnOf(entry.first.time);
        if (std::exchange(m_column, column) == column)
            m_envelope.columns.back().extend(entry);
        else
            m_envelope.columns.push_back(entry);
    }

    const History &m_history;
    Time m_from;
    Time m_to;
    Duration m_width;
    Duration::rep m_column = -1;
    Envelope m_envelope;
};

void History::append(Sample sample)
{
    Summary added = Summary::of(sample);
    m_samples.push_back(sample);
    if (m_total)
        m_total->extend(added);
    else
        m_total = added;

    for (std::size_t below = 0;; ++below) {
        if (below == m_levels.size())
            m_levels.emplace_back();
        Level &level = m_levels[below];
        const std::size_t count = endIndex(below);
        if (count % fanOut == 1)
            level.filling = added;
        else
            level.filling.extend(added);
        if (count % fanOut != 0)
            return;
        level.entries.push_back(level.filling);
        added = level.filling;
    }
}

Envelope History::envelope(Time from, Time to, int columns) const
{
    if (to < from || columns < 1)
        return {};
    Reducer reducer(*this, from, to, columns);
    // From the top down, each level adds the newest entries, which have no complete parent yet.
    std::size_t covered = 0;
    for (std::size_t level = m_levels.size() + 1; level-- > 0;) {
        for (std::size_t index = covered; index < endIndex(level); ++index)
            reducer.visit(level, index);
        covered = endIndex(level) * fanOut;
    }
    return reducer.take();
}

std::size_t History::bytes() const
{
    std::size_t total = 0;
    for (std::size_t level = 0; level <= m_levels.size(); ++level)
        total += bytesOf(level);
    return total;
}

bool History::ageOut()
{
    // Taking from the fattest level keeps the levels about equal in size, so that each reaches back
    // several times as far as the one below it.
    std::size_t fattest = 0;
    for (std::size_t level = 1; level <= m_levels.size(); ++level) {
        if (bytesOf(level) > bytesOf(fattest))
            fattest = level;
    }
    if (endIndex(fattest) - firstIndex(fattest) < 2 * entriesAgedAtOnce)
        return false;
    const auto drop = [](auto &entries, std::size_t &dropped) {
        entries.erase(entries.begin(), entries.begin() + entriesAgedAtOnce);
        dropped += entriesAgedAtOnce;
    };
    if (fattest == 0)
        drop(m_samples, m_droppedSamples);
    else
        drop(m_levels[fattest - 1].entries, m_levels[fattest - 1].dropped);
    return true;
}

std::size_t History::firstIndex(std::size_t level) const
{
    return level == 0 ? m_droppedSamples : m_levels[level - 1].dropped;
}

std::size_t History::endIndex(std::size_t level) const
{
    return firstIndex(level) + (level == 0 ? m_samples.size() : m_levels[level - 1].entries.size());
}

Summary History::entry(std::size_t level, std::size_t index) const
{
    const std::size_t offset = index - firstIndex(level);
    return level == 0 ? Summary::of(m_samples[offset]) : m_levels[level - 1].entries[offset];
}

std::size_t History::bytesOf(std::size_t level) const
{
    return (endIndex(level) - firstIndex(level)) * (level == 0 ? sizeof(Sample) : sizeof(Summary));
}

void fitToBudget(std::span<History *const> histories, std::size_t budgetBytes)
{
    std::size_t total = 0;
    for (const History *history : histories)
        total += history->bytes();
    while (total > budgetBytes) {
        History *largest = *std::ranges::max_element(histories, {}, &History::bytes);
        const std::size_t before = largest->bytes();
        if (!largest->ageOut())
            return;
        total -= before - largest->bytes();
    }
}

} // namespace rigdeck
