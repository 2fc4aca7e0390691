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

struct Envelope
{
    std::optional<Sample> before; // the neighbours outside the span, to carry a line to the edges
    std::optional<Sample> after;
    std::vector<Summary> columns; // in order of time; columns without samples are left out
};

// One item's samples under a min/max pyramid. Each level summarises a fixed number of entries of the
// one below, whatever their times, so uneven sampling and gaps need no special case.
class History
{
public:
    // Times must not decrease.
    void append(Sample sample);

    // Exact for samples still held in full, and its cost follows `columns`, not the number of samples.
    Envelope envelope(Time from, Time to, int columns) const;
    const std::optional<Summary> &total() const { return m_total; }
    // The unreduced samples that are still held.
    const std::deque<Sample> &samples() const { return m_samples; }

    std::size_t bytes() const;
    // Frees some of the oldest detail and keeps its envelope. False if there is nothing left to give.
    bool ageOut();

private:
    class Reducer;

    struct Level
    {
        std::deque<Summary> entries;
        std::size_t dropped = 0;
        Summary filling; // the entry that is not complete yet
    };

    // Level 0 is the samples; indices count from the first entry ever, dropped or not.
    std::size_t firstIndex(std::size_t level) const;
    std::size_t endIndex(std::size_t level) const;
    Summary entry(std::size_t level, std::size_t index) const;
    std::size_t bytesOf(std::size_t level) const;

    std::deque<Sample> m_samples;
    std::size_t m_droppedSamples = 0;
    std::deque<Level> m_levels; // level 1 and up
    std::optional<Summary> m_total;
};

// Ages the largest histories until all together fit.
void fitToBudget(std::span<History *const> histories, std::size_t budgetBytes);

} // namespace rigdeck
