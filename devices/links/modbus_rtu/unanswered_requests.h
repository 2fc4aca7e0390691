#pragma once

#include "devices/links/modbus_port.h"

#include <deque>

namespace rigdeck {

// The requests to one RTU unit whose replies may still come, the one in flight included. A ModbusRtuLink owns
// it, on the bus thread.
//
// An RTU reply carries no request number, but a unit answers in order. So a reply is trusted only if it fits
// no earlier request, and such a reply proves that the line is in step again.
class UnansweredRequests
{
public:
    enum class Verdict {
        Answer,   // it belongs to the request in flight
        Doubtful, // it fits the request in flight, and an earlier one too
        Late,     // it belongs to an earlier request
    };
    struct Match
    {
        Verdict verdict = Verdict::Answer;
        ModbusStep step; // the first request that the reply fits
        Time sent;
        Duration ownDelay{}; // without the time for which the unit was busy with an earlier request
    };
    // What a link should do when it is asked to send a step.
    enum class Action {
        Send,
        Probe,  // send nextProbe() first
        Wait,   // its reply could not be trusted yet
        GiveUp, // the unit is too slow, and is left in peace for a moment
    };

    explicit UnansweredRequests(Duration timeout);

    Action actionFor(const ModbusStep &step, Time now);
    // Returns a harmless read whose reply cannot be mistaken for that to `step`.
    ModbusStep nextProbe(const ModbusStep &step);
    void add(const ModbusStep &step, Time now);

    // Whether a reply with this function code and this size of PDU can belong to any of the requests.
    bool expects(quint8 function, int size) const;
    // Strikes off the first request that the reply fits, and all before it. Returns nothing if it fits none.
    std::optional<Match> take(const QModbusResponse &reply, bool isLastInFlight, Time now);

private:
    struct Entry
    {
        ModbusStep step;
        Time sent;
    };
    using Entries = std::deque<Entry>;

    void expire(Time now);
    bool conflictsWith(const ModbusStep &step) const;
    bool areAllWritesTheSame(const Entries::const_iterator &first) const;

    Duration m_timeout;
    Duration m_maxLateness;
    Entries m_entries;
    // Once the unit has sent a reply that could not be used, the others are expected within this time of it.
    std::optional<Duration> m_expectedWithin;
    Time m_lastHeard;
    int m_probes = 0;
    int m_lateInARow = 0;
};

} // namespace rigdeck
