#pragma once

#include "devices/links/modbus_port.h"

#include <deque>
#include <map>

namespace rigdeck {

// The requests of a Modbus TCP link that have timed out, and that a gateway may still be working on. A
// ModbusTcpLink owns it, on the bus thread.
//
// A gateway serves one request at a time, and waits for a dead unit for a time-out of its own, which may be
// longer than ours. That time is learnt from the replies that it delays.
class GatewayBacklog
{
public:
    struct Entry
    {
        quint16 transaction = 0;
        int unit = 0;
        ModbusStep step;
        Time sent;
        bool mayOccupy = true; // false once a later request has been answered
    };
    // A reply to one of the entries.
    struct LateReply
    {
        Entry entry;
        std::optional<Duration> ownDelay; // how long its own unit took, unless another unit held it up
    };

    explicit GatewayBacklog(Duration timeout) : m_timeout(timeout) {}

    void add(const Entry &entry);
    void clear() { m_entries.clear(); }
    // Notes the reply to the request in flight.
    void onAnswered(const Entry &request, Time now);
    // Returns nothing if no entry has this transaction number.
    std::optional<LateReply> takeLate(quint16 transaction, Time now);

    bool hasLearnt() const { return m_timePerRequest.has_value(); }
    // When the gateway should have finished with the requests to all other units.
    Time freeFor(int unit) const;
    // Whether another request to this unit would only pile up behind its earlier ones.
    bool isPilingUp(int unit, Time now) const;
    // How long the units that answer may be held up.
    Duration expectedDelay() const;

private:
    void passEntriesBefore(const Entry &answered, Time now);

    Duration m_timeout;
    std::deque<Entry> m_entries;
    std::optional<Duration> m_timePerRequest;
    Time m_lastReply;
    // These two are by unit.
    std::map<int, Time> m_lastReplyOf;
    std::map<int, Time> m_lastUnansweredOf;
};

} // namespace rigdeck
