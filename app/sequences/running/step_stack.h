#pragma once

#include "app/sequences/resolver.h"

namespace rigdeck {

// A run's position among its nested steps: one place for each list of steps that it is in. A StepInterpreter
// owns it.
class StepStack
{
public:
    struct Place
    {
        const Step *owner = nullptr; // null for the sequence's own two lists
        const std::vector<Step> *steps = nullptr;
        bool isFinally = false;
        Time begun{};
        std::optional<LoopValues> loop{};
        qint64 round = 0;
        std::optional<Time> spanEnd{}; // of a measurement, once it is known
        std::size_t next = 0;
    };

    bool isEmpty() const { return m_places.empty(); }
    const std::vector<Place> &places() const { return m_places; }
    Place &top() { return m_places.back(); }
    void push(Place place) { m_places.push_back(std::move(place)); }
    void pop() { m_places.pop_back(); }

    bool isInFinally() const;
    // Leaves only what must run whatever has happened: the rest of a "finally" that is under way, then that
    // of each call from the innermost, and last the sequence's own. Returns the steps that were abandoned.
    std::vector<const Step *> unwind(const std::vector<Step> &finally);

private:
    std::vector<Place> m_places;
};

} // namespace rigdeck
