#include "devices/inspection/census.h"

#include "devices/model/value_text.h"

namespace rigdeck {

std::optional<Duration> Census::Entry::period() const
{
    return heard < 2 ? std::nullopt : std::optional((last - first) / (heard - 1));
}

bool Census::Entry::comesInPairs() const
{
    constexpr qint64 enough = 12;
    constexpr double mostlyEverySecond = 0.4;
    return heard >= enough && static_cast<double>(hasty) >= mostlyEverySecond * static_cast<double>(heard);
}

void Census::add(const Traffic &traffic)
{
    const Key key{traffic.extended, traffic.id};
    if (traffic.kind != Traffic::Kind::Frame ||
        (m_entries.size() >= mostIdentifiers && !m_entries.contains(key)))
        return;
    Entry &entry = m_entries[key];
    if (traffic.sent) {
        ++entry.sent;
        return;
    }
    if (entry.heard++ == 0)
        entry.first = entry.last = traffic.time;
    const Duration step = traffic.time - std::exchange(entry.last, traffic.time);
    if (8 * step < std::exchange(entry.lastStep, step))
        ++entry.hasty;
    entry.shortest = std::min(entry.shortest, traffic.data.size());
    entry.longest = std::max(entry.longest, traffic.data.size());
    entry.previousData = std::exchange(entry.data, traffic.data);
}

const Census::Entry *Census::heard(Key key, std::optional<qsizetype> length) const
{
    const auto found = m_entries.find(key);
    if (found == m_entries.end() || found->second.heard == 0)
        return nullptr;
    const Entry &entry = found->second;
    return !length || (entry.shortest == *length && entry.longest == *length) ? &entry : nullptr;
}

QString identifierText(Census::Key key)
{
    return hexText(key.id, key.extended ? 8 : 3);
}

} // namespace rigdeck
