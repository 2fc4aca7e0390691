#pragma once

#include "devices/links/traffic.h"

#include <map>

namespace rigdeck {

// Which identifiers a CAN bus has carried, and how.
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

    // All but `sent` are of other nodes' frames.
    struct Entry
    {
        qint64 heard = 0;
        qint64 sent = 0;
        qint64 hasty = 0; // frames that came far sooner after the last than that after the one before
        qsizetype shortest = longestFdFrame;
        qsizetype longest = 0;
        QByteArray data;
        QByteArray previousData;
        Time first;
        Time last;
        Duration lastStep{};

        // Nothing until it has come twice.
        std::optional<Duration> period() const;
        // As when two units answer each question.
        bool comesInPairs() const;
    };

    static constexpr std::size_t mostIdentifiers = 16'384;

    void add(const Traffic &traffic);

    const std::map<Key, Entry> &entries() const { return m_entries; }
    // Null unless another node has sent it, and with `length` always at that length.
    const Entry *heard(Key key, std::optional<qsizetype> length = {}) const;

private:
    std::map<Key, Entry> m_entries;
};

// "0x117", or eight digits for 29 bits.
QString identifierText(Census::Key key);

} // namespace rigdeck
