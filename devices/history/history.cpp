#include "devices/history/history.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace rigdeck {
namespace {

constexpr std::size_t bytesBesideBlock = 64;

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

// Builds the result of one call of envelope(). It walks down the pyramid, opening an entry only where it
// straddles the edge of a column.
class History::Reducer
{
public:
    Reducer(const History &history, Time from, Time to, int columns, Edges edges)
        : m_history(history), m_from(from), m_to(to), m_width((to - from) / columns + Duration(1)),
          m_edges(edges), m_columnEnd(from)
    {
        m_envelope.columns.reserve(columns);
    }

    void visit(std::size_t level, std::size_t first, std::size_t end)
    {
        if (level == 0) {
            const std::size_t dropped = m_history.firstIndex(level);
            m_history.m_samples.forEach(first - dropped, end - dropped, [this](Sample sample) {
                if (const Summary entry = Summary::of(sample); !isOutside(entry))
                    add(entry);
            });
            return;
        }
        const std::size_t firstChild = m_history.firstIndex(level - 1);
        // A run of siblings never leaves its block.
        const Summary *entry = first < end ? &m_history.m_levels[level - 1][first] : nullptr;
        for (std::size_t index = first; index < end; ++index, ++entry) {
            if (isOutside(*entry))
                continue;
            if (staysWhole(*entry) || index * fanOut < firstChild)
                add(*entry);
            else
                visit(level - 1, index * fanOut, (index + 1) * fanOut);
        }
    }

    Envelope take() { return std::move(m_envelope); }

private:
    bool isOutside(const Summary &entry)
    {
        if (entry.last.time < m_from)
            m_envelope.before = entry.last;
        else if (entry.first.time <= m_to)
            return false;
        else if (!m_envelope.after)
            m_envelope.after = entry.first;
        return true;
    }

    Time endOfColumn(Time time) const
    {
        return m_from + ((std::max(time, m_from) - m_from) / m_width + 1) * m_width;
    }

    bool staysWhole(const Summary &entry) const
    {
        if (entry.first.time < m_from || entry.last.time > m_to)
            return false;
        return entry.last.time <
               (m_edges == Edges::Loose ? entry.first.time + m_width : endOfColumn(entry.first.time));
    }

    void add(const Summary &entry)
    {
        if (!m_envelope.columns.empty() && entry.first.time < m_columnEnd) {
            m_envelope.columns.back().extend(entry);
            return;
        }
        m_columnEnd = endOfColumn(entry.first.time);
        m_envelope.columns.push_back(entry);
    }

    const History &m_history;
    Time m_from;
    Time m_to;
    Duration m_width;
    Edges m_edges;
    Time m_columnEnd;
    Envelope m_envelope;
};

Envelope History::envelope(Time from, Time to, int columns, Edges edges) const
{
    if (to < from || columns < 1)
        return {};
    Reducer reducer(*this, from, to, columns, edges);
    forEachRoot(
        [&](std::size_t level, std::size_t first, std::size_t end) { reducer.visit(level, first, end); });
    return reducer.take();
}

std::optional<Summary> History::total() const
{
    std::optional<Summary> total;
    forEachRoot([&](std::size_t level, std::size_t first, std::size_t end) {
        for (std::size_t index = first; index < end; ++index) {
            if (total)
                total->extend(entry(level, index));
            else
                total = entry(level, index);
        }
    });
    return total;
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
    // Dropping from the largest level keeps the levels about equal in size, so that each reaches back several
    // times as far as the one below it.
    std::optional<std::size_t> fattest;
    for (std::size_t level = 0; level <= m_levels.size(); ++level) {
        const std::size_t minimum = level == 0 ? Samples::chunkSize : blockSize + fanOut;
        if (endIndex(level) - firstIndex(level) > minimum && (!fattest || bytesOf(level) > bytesOf(*fattest)))
            fattest = level;
    }
    if (!fattest)
        return false;
    if (*fattest == 0)
        return m_samples.dropOldestChunk();
    Level &level = m_levels[*fattest - 1];
    level.blocks.pop_front();
    level.dropped += blockSize;
    return true;
}

void History::Level::append(const Summary &entry)
{
    if (count++ % blockSize == 0)
        blocks.emplace_back().reserve(count == 1 ? 1 : blockSize);
    blocks.back().push_back(entry);
}

// Summarises the run of samples that has just been completed, and each run above that this completes.
void History::summarise()
{
    const std::size_t first = m_samples.size() - fanOut;
    Summary added{m_samples[first], m_samples.back()};
    for (const double value : m_samples.valuesFrom(first)) {
        added.min = std::min(added.min, value); // with this argument order, min and max ignore NaN
        added.max = std::max(added.max, value);
        added.hasGap |= std::isnan(value);
    }
    for (std::size_t level = 1;; ++level) {
        if (level > m_levels.size())
            m_levels.emplace_back();
        m_levels[level - 1].append(added);
        const std::size_t end = endIndex(level);
        if (end % fanOut != 0)
            return;
        added = entry(level, end - fanOut);
        for (std::size_t index = end - fanOut + 1; index < end; ++index)
            added.extend(entry(level, index));
    }
}

void History::forEachRoot(const std::function<void(std::size_t, std::size_t, std::size_t)> &visit) const
{
    std::size_t covered = 0;
    for (std::size_t level = m_levels.size() + 1; level-- > 0;) {
        visit(level, covered, endIndex(level));
        covered = endIndex(level) * fanOut;
    }
}

std::size_t History::firstIndex(std::size_t level) const
{
    return level == 0 ? m_samples.dropped() : m_levels[level - 1].dropped;
}

std::size_t History::endIndex(std::size_t level) const
{
    return level == 0 ? m_count : m_levels[level - 1].count;
}

Summary History::entry(std::size_t level, std::size_t index) const
{
    return level == 0 ? Summary::of(m_samples[index - firstIndex(level)]) : m_levels[level - 1][index];
}

std::size_t History::bytesOf(std::size_t level) const
{
    if (level == 0)
        return m_samples.bytes();
    const std::deque<std::vector<Summary>> &blocks = m_levels[level - 1].blocks;
    return blocks.size() * (blocks.back().capacity() * sizeof(Summary) + bytesBesideBlock);
}

void fitToBudget(std::span<History *const> histories, std::size_t budgetBytes)
{
    std::size_t total = 0;
    std::priority_queue<std::pair<std::size_t, History *>> largestFirst;
    for (History *history : histories) {
        const std::size_t bytes = history->bytes();
        largestFirst.emplace(bytes, history);
        total += bytes;
    }
    // An eighth is left for the holes that ageing leaves in the heap.
    while (total > budgetBytes - budgetBytes / 8 && !largestFirst.empty()) {
        const auto [before, largest] = largestFirst.top();
        largestFirst.pop();
        if (!largest->ageOut())
            continue;
        largestFirst.emplace(largest->bytes(), largest);
        total -= before - largest->bytes();
    }
}

} // namespace rigdeck
