#include "devices/history/samples.h"

#include <algorithm>
#include <utility>

namespace rigdeck {
namespace {

constexpr std::size_t recentTimeChunks = 128;
// The size of a chunk's times or of its values, with the overhead of the allocator and the shared pointer.
constexpr std::size_t bytesPerColumn = Samples::chunkSize * sizeof(double) + 96;

} // namespace

Samples::Shared<Time> Samples::TimePool::find(const std::vector<Time> &times) const
{
    const auto found = std::ranges::find_if(
        m_recent, [&](const Shared<Time> &each) { return each->back() == times.back() && *each == times; });
    return found == m_recent.end() ? nullptr : *found;
}

void Samples::TimePool::add(const Shared<Time> &times)
{
    m_recent.push_front(times);
    if (m_recent.size() > recentTimeChunks)
        m_recent.pop_back();
}

std::span<const Time> Samples::timesFrom(std::size_t index) const
{
    const std::size_t chunk = index / chunkSize;
    return std::span(chunk < m_chunks.size() ? *m_chunks[chunk].times : m_times).subspan(index % chunkSize);
}

std::span<const double> Samples::valuesFrom(std::size_t index) const
{
    const std::size_t chunk = index / chunkSize;
    return std::span(chunk < m_chunks.size() ? *m_chunks[chunk].values : m_values).subspan(index % chunkSize);
}

std::size_t Samples::lowerBound(Time time) const
{
    const auto chunk = std::partition_point(m_chunks.begin(), m_chunks.end(),
                                            [time](const Chunk &each) { return each.times->back() < time; });
    const std::size_t first = (chunk - m_chunks.begin()) * chunkSize;
    const std::span<const Time> times = timesFrom(first);
    return first + (std::lower_bound(times.begin(), times.end(), time) - times.begin());
}

Samples Samples::around(Time from, Time to) const
{
    const std::size_t last = std::min(upperBound(std::max(from, to)) / chunkSize, m_chunks.size());
    const std::size_t first = std::min((std::max<std::size_t>(lowerBound(from), 1) - 1) / chunkSize, last);
    Samples part;
    part.m_chunks.assign(m_chunks.begin() + static_cast<std::ptrdiff_t>(first),
                         m_chunks.begin() + static_cast<std::ptrdiff_t>(last));
    const std::span<const Time> times = timesFrom(last * chunkSize);
    const std::span<const double> values = valuesFrom(last * chunkSize);
    part.m_times.assign(times.begin(), times.end());
    part.m_values.assign(values.begin(), values.end());
    return part;
}

std::size_t Samples::bytes() const
{
    return m_chunkBytes + m_times.capacity() * sizeof(Sample);
}

bool Samples::dropOldestChunk()
{
    if (m_chunks.empty())
        return false;
    m_chunkBytes -= m_chunks.front().bytes;
    m_chunks.pop_front();
    m_dropped += chunkSize;
    return true;
}

void Samples::seal(TimePool *pool)
{
    Chunk chunk{pool ? pool->find(m_times) : nullptr,
                std::make_shared<const std::vector<double>>(std::exchange(m_values, {})), bytesPerColumn};
    if (!chunk.times) {
        chunk.times = std::make_shared<const std::vector<Time>>(std::exchange(m_times, {}));
        chunk.bytes += bytesPerColumn;
        if (pool)
            pool->add(chunk.times);
    }
    m_chunkBytes += chunk.bytes;
    m_chunks.push_back(std::move(chunk));
    m_times.clear();
    m_times.reserve(chunkSize);
    m_values.reserve(chunkSize);
}

} // namespace rigdeck
