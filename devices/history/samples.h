#pragma once

#include "devices/model/item.h"
#include "devices/model/scheduler.h"

#include <deque>
#include <span>

namespace rigdeck {

struct Sample
{
    Time time;
    double value = notANumber; // NaN marks the start of a gap
};

// Unreduced samples in order of time. Full chunks never change and are shared between copies, so a copy is
// a cheap snapshot that another thread may read.
class Samples
{
public:
    static constexpr std::size_t chunkSize = 512;

    template <typename T>
    using Shared = std::shared_ptr<const std::vector<T>>;

    // Lets the channels of one table share their chunks of times, instead of each storing a copy.
    class TimePool
    {
    public:
        // Null if no recent chunk has these times.
        Shared<Time> find(const std::vector<Time> &times) const;
        void add(const Shared<Time> &times);

    private:
        std::deque<Shared<Time>> m_recent;
    };

    void append(Sample sample, TimePool *pool = nullptr)
    {
        if (m_times.size() == chunkSize)
            seal(pool);
        m_times.push_back(sample.time);
        m_values.push_back(sample.value);
    }

    std::size_t size() const { return m_chunks.size() * chunkSize + m_times.size(); }
    bool empty() const { return m_times.empty(); }
    Sample operator[](std::size_t index) const { return {timesFrom(index)[0], valuesFrom(index)[0]}; }
    Sample front() const { return (*this)[0]; }
    Sample back() const { return {m_times.back(), m_values.back()}; }
    // From this index to the end of its chunk.
    std::span<const Time> timesFrom(std::size_t index) const;
    std::span<const double> valuesFrom(std::size_t index) const;

    // The index of the first sample at or after the time, and of the first after it.
    std::size_t lowerBound(Time time) const;
    std::size_t upperBound(Time time) const { return lowerBound(time + Duration(1)); }

    // A snapshot that has at least these times and the sample on either side.
    Samples around(Time from, Time to) const;

    // Calls `visit` with each sample from `first` up to, but without, `end`.
    template <typename Visit>
    void forEach(std::size_t first, std::size_t end, Visit visit) const
    {
        while (first < end) {
            const std::span<const Time> times = timesFrom(first);
            const std::span<const double> values = valuesFrom(first);
            const std::size_t count = std::min(times.size(), end - first);
            for (std::size_t index = 0; index < count; ++index)
                visit(Sample{times[index], values[index]});
            first += count;
        }
    }

    std::size_t bytes() const;
    // How many of the oldest have been given up.
    std::size_t dropped() const { return m_dropped; }
    // False if only the chunk that is being filled is left.
    bool dropOldestChunk();

private:
    struct Chunk
    {
        Shared<Time> times;
        Shared<double> values;
        std::size_t bytes = 0; // without times that another channel had first
    };

    void seal(TimePool *pool);

    std::deque<Chunk> m_chunks;
    std::vector<Time> m_times; // the chunk that is being filled
    std::vector<double> m_values;
    std::size_t m_chunkBytes = 0;
    std::size_t m_dropped = 0;
};

} // namespace rigdeck
