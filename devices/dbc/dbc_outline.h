#pragma once

#include "devices/dbc/dbc_database.h"

#include <deque>

namespace rigdeck::dbc {

// Collects a built-in instrument's frames for export as a DBC file, with signals named after the instrument's
// items. The export makes one on the stack and passes it to Instrument::outline().
class Outline
{
public:
    enum class From { Instrument, Host };

    // `node` must be a name that DBC allows.
    Outline(QString node, const ItemTable &items) : m_node(std::move(node)), m_items(items) {}

    void setBigEndian() { m_isBigEndian = true; }
    // Starts a message. The signals that are added afterwards belong to it.
    Message &begin(const QString &name, quint32 id, bool extended, int length, From from);

    // These add a signal that occupies whole bytes.
    Signal &add(ItemId item, int firstByte, int bytes, Signal::Kind kind, double factor = 1);
    Signal &add(const QString &name, int firstByte, int bytes, Signal::Kind kind = Signal::Kind::Unsigned);
    // These add a signal by its bit position in a little-endian word, or within one byte.
    Signal &addBits(ItemId item, int lowestBit, int length);
    Signal &addBits(const QString &name, int lowestBit, int length);
    // One signal for each flag of the word.
    void addFlags(ItemId word, int firstByte);

    std::vector<Message> messages() const { return {m_messages.begin(), m_messages.end()}; }

private:
    Signal &describe(Signal &signal, ItemId item) const;

    QString m_node;
    const ItemTable &m_items;
    bool m_isBigEndian = false;
    std::deque<Message> m_messages;
};

} // namespace rigdeck::dbc
