#pragma once

#include <cstddef>
#include <mutex>
#include <vector>

namespace rigdeck {

// A bounded queue that any thread may post to, and that a consumer empties in batches. When it is full it
// drops its older half, because the newest state matters most, and counts what it dropped.
template <typename T>
class Mailbox
{
public:
    struct Batch
    {
        std::vector<T> entries;
        std::size_t dropped = 0;
    };

    explicit Mailbox(std::size_t capacity) : m_capacity(capacity) {}

    void post(const T &entry)
    {
        const std::scoped_lock lock(m_mutex);
        if (m_batch.entries.size() >= m_capacity) {
            const std::size_t half = (m_capacity + 1) / 2;
            m_batch.entries.erase(m_batch.entries.begin(), m_batch.entries.begin() + half);
            m_batch.dropped += half;
        }
        m_batch.entries.push_back(entry);
    }

    Batch take()
    {
        Batch taken;
        const std::scoped_lock lock(m_mutex);
        std::swap(taken, m_batch);
        return taken;
    }

private:
    std::size_t m_capacity;
    std::mutex m_mutex;
    Batch m_batch;
};

} // namespace rigdeck
