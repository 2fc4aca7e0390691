#pragma once

#include "devices/history/samples.h"

namespace rigdeck {

// A run of consecutive samples, reduced to what a chart needs.
struct Summary
{
    Sample first;
    Sample last;
    double min = std::numeric_limits<double>::infinity();
    double max = -std::numeric_limits<double>::infinity();
    bool hasGap = false;

    static Summary of(Sample sample);
    void extend(const Summary &later);
    bool hasValues() const { return min <= max; }
};

// A span of a History, reduced to one Summary for each column of a chart.
struct Envelope
{
    std::optional<Sample> before; // the neighbours outside the span, to carry a line to the edges
    std::optional<Sample> after;
    std::vector<Summary> columns; // in order of time; columns without samples are left out
};

// One item's samples under a min/max pyramid. Each level summarises a fixed number of entries of the one
// below, whatever their times, so uneven sampling and gaps need no special case. It has no lock: a
// DeviceModel keeps its histories on the GUI thread, and other threads read a copy of samples().
class History
{
public:
    // How a column's edge is treated where it cuts a run of samples.
    enum class Edges {
        Exact,
        // A run shorter than a column stays whole, in the column where it begins. That is less than a pixel
        // off, and spares the walk down to the samples at every edge.
        Loose,
    };

    // Times must not decrease.
    void append(Sample sample, Samples::TimePool *pool = nullptr)
    {
        m_samples.append(sample, pool);
        if (++m_count % fanOut == 0)
            summarise();
    }

    // The cost depends on `columns`, not on the number of samples.
    Envelope envelope(Time from, Time to, int columns, Edges edges = Edges::Exact) const;
    std::optional<Summary> total() const;
    // The unreduced samples that are still held.
    const Samples &samples() const { return m_samples; }
    // False if samples at or after this time have aged out.
    bool hasDetailFrom(Time time) const { return m_samples.dropped() == 0 || m_samples.front().time <= time; }

    std::size_t bytes() const;
    // Frees some of the oldest detail and keeps its envelope. Returns false if nothing more can be freed.
    bool ageOut();

private:
    class Reducer;

    static constexpr std::size_t fanOut = 32;
    static_assert(Samples::chunkSize % fanOut == 0);

    // Entries lie together in blocks, since a chart reads long runs of them and would wait on memory.
    static constexpr std::size_t blockSize = 4 * fanOut;

    // One level of the pyramid above the samples.
    struct Level
    {
        std::deque<std::vector<Summary>> blocks;
        std::size_t dropped = 0;
        std::size_t count = 0;

        const Summary &operator[](std::size_t index) const
        {
            return blocks[(index - dropped) / blockSize][index % blockSize];
        }
        void append(const Summary &entry);
    };

    void summarise();
    // Calls `visit(level, first, end)` for the runs of entries that have no complete parent, the oldest
    // first.
    void forEachRoot(const std::function<void(std::size_t, std::size_t, std::size_t)> &visit) const;
    // Level 0 is the samples; indices count from the first entry ever, dropped or not.
    std::size_t firstIndex(std::size_t level) const;
    std::size_t endIndex(std::size_t level) const;
    Summary entry(std::size_t level, std::size_t index) const;
    std::size_t bytesOf(std::size_t level) const;

    Samples m_samples;
    std::size_t m_count = 0;
    std::vector<Level> m_levels; // level 1 and up
};

// Ages the largest histories until all together fit.
void fitToBudget(std::span<History *const> histories, std::size_t budgetBytes);

} // namespace rigdeck
