#pragma once

#include "devices/links/traffic.h"

#include <map>

namespace rigdeck {

// Counts the frames seen on a CAN bus for each identifier, with their lengths and timing. It is a value,
// which CanSearch and LinkWatch fill on the bus thread.
class Census
{
public:
    struct Key
    {
        bool extended = false;
        quint32 id = 0;

        // NOLINTNEXTLINE(modernize-use-nullptr): it sees one in the code that the compiler writes.
        auto operator<=>(const Key &) const = default;
    };

    // The figures for one identifier. All except `sent` describe frames from other nodes.
    struct Entry
    {
        qint64 heard = 0;
        qint64 sent = 0;
        qint64 hasty = 0; // frames whose interval was less than an eighth of the interval before
        qsizetype shortest = longestFdFrame;
        qsizetype longest = 0;
        QByteArray data;
        QByteArray previousData;
        Time first;
        Time last;
        Duration lastStep{};

        // The mean interval between frames, or nothing until two have been heard.
        std::optional<Duration> period() const;
        // True if the frames mostly arrive in close pairs, as when two units answer each query.
        bool comesInPairs() const;
    };

    static constexpr std::size_t mostIdentifiers = 16'384;

    void add(const Traffic &traffic);

    const std::map<Key, Entry> &entries() const { return m_entries; }
    // Returns null unless another node has sent this identifier and, if `length` is given, always at that
    // length.
    const Entry *heard(Key key, std::optional<qsizetype> length = {}) const;

private:
    std::map<Key, Entry> m_entries;
};

// "0x117", or eight digits for 29 bits.
QString identifierText(Census::Key key);

} // namespace rigdeck
