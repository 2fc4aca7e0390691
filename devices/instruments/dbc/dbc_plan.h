#pragma once

#include "devices/dbc/dbc_file.h"
#include "devices/links/can_port.h"

#include <unordered_map>

namespace rigdeck {
class FieldReader;
}

namespace rigdeck::dbc {

// The messages of a DBC file that one instrument reads and sends, and the items for their signals. The
// Instrument owns it and never changes it, so any thread may read it.
class Plan
{
public:
    static constexpr std::size_t maxSignals = 4000;

    // A message that the rig reads or sends, and the items of its signals.
    struct Used
    {
        const Message *message = nullptr;
        ItemId firstItem = 0; // its signals follow in order
        Duration period{};

        ItemId itemOf(std::size_t signal) const { return static_cast<ItemId>(firstItem + signal); }
    };

    // A message that the rig sends, with its two command items, its initial values and its stop values.
    struct Sent : Used
    {
        ItemId send = 0;
        ItemId cyclic = 0;
        std::vector<double> values{};
        std::map<std::size_t, double> stopValues{}; // by signal
    };

    explicit Plan(FieldReader &fields);

    const ItemTable &items() const { return m_items; }
    const std::vector<Used> &received() const { return m_received; }
    const std::vector<Sent> &sent() const { return m_sent; }
    // The readings that confirm a stop.
    const std::map<ItemId, double> &stoppedWhen() const { return m_stoppedWhen; }
    std::optional<int> sourceAddress() const { return m_sourceAddress; }
    const QString &fileName() const { return m_fileName; }

    // These return null if the identifier belongs to none of the received or sent messages, respectively.
    const Used *receivedAs(quint32 id, bool extended) const;
    const Sent *sentAs(quint32 id, bool extended) const;

    // Calls `take(item, value)` for each signal that the frame carries. The value is NaN if the frame is too
    // short for the signal, or marks it as not available.
    template <typename Take>
    static void decode(const Used &used, const QByteArray &data, Take take)
    {
        const Message &message = *used.message;
        for (std::size_t index = 0; index < message.fields.size(); ++index) {
            if (const Signal &signal = message.fields[index]; message.carries(signal, data))
                take(used.itemOf(index), readingOf(message, signal, data));
        }
    }

private:
    static double readingOf(const Message &message, const Signal &signal, const QByteArray &data);

    QString shortNameOf(const QString &message) const;
    void reportFlaws(FieldReader &fields, const QString &path);
    void readReceived(FieldReader &fields, QStringList sentNames);
    void readSent(const QString &key, FieldReader &send);
    std::map<std::size_t, double> readValues(FieldReader values, const Used &used);
    void readStoppedWhen(FieldReader values);
    const Message *usable(const QString &name, FieldReader &fields, const QString &key);
    void addItems(Used &used, Role role);
    void shortenLabels();

    QString m_fileName;
    std::shared_ptr<const Database> m_database;
    Duration m_usualPeriod;
    std::optional<int> m_sourceAddress;
    ItemTable m_items;
    std::vector<Used> m_received;
    std::vector<Sent> m_sent;
    std::map<ItemId, double> m_stoppedWhen;
    std::unordered_map<quint32, std::size_t> m_byIdentifier;
    std::unordered_multimap<quint32, std::size_t> m_byGroup;
};

} // namespace rigdeck::dbc
