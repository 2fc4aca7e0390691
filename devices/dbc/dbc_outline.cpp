#include "devices/dbc/dbc_outline.h"

namespace rigdeck::dbc {

Message &Outline::begin(const QString &name, quint32 id, bool extended, int length, From from)
{
    return m_messages.emplace_back(
        Message{m_node + '_' + name, id, extended, length, {}, from == From::Host ? "Rigdeck" : m_node});
}

Signal &Outline::add(ItemId item, int firstByte, int bytes, Signal::Kind kind, double factor)
{
    Signal &signal = describe(add(m_items[item].name, firstByte, bytes, kind), item);
    signal.scaling = {factor, 0};
    return signal;
}

Signal &Outline::add(const QString &name, int firstByte, int bytes, Signal::Kind kind)
{
    return m_messages.back().fields.emplace_back(
        Signal{name, 8 * firstByte + (m_isBigEndian ? 7 : 0), 8 * bytes, m_isBigEndian, kind});
}

Signal &Outline::addBits(ItemId item, int lowestBit, int length)
{
    return describe(addBits(m_items[item].name, lowestBit, length), item);
}

Signal &Outline::addBits(const QString &name, int lowestBit, int length)
{
    return m_messages.back().fields.emplace_back(Signal{name, lowestBit, length});
}

void Outline::addFlags(ItemId word, int firstByte)
{
    for (ItemId id = 0; id < m_items.size(); ++id) {
        if (const std::optional<Item::Bit> &bit = m_items[id].bitOf; bit && bit->word == word)
            addBits(id, 8 * firstByte + bit->index, 1);
    }
}

Signal &Outline::describe(Signal &signal, ItemId item) const
{
    signal.unit = m_items[item].unit;
    signal.comment = m_items[item].label;
    for (const Choice &choice : m_items[item].choices)
        signal.names.emplace(std::ssize(signal.names), choice.name);
    return signal;
}

} // namespace rigdeck::dbc
