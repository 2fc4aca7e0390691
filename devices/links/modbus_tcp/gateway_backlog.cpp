#include "devices/links/modbus_tcp/gateway_backlog.h"

namespace rigdeck {
namespace {

// Most gateways come with a time-out of a second.
constexpr Duration assumedTimePerRequest = 1200ms;
constexpr Duration maxTimePerRequest = 5s;
constexpr Duration minExpectedDelay = 500ms;
constexpr Duration maxExpectedDelay = 3s;
// Between two requests to a dead unit, the others get this long to finish their rounds.
constexpr Duration turnOfTheOthers = 300ms;
constexpr Duration maxLateness = 10s;

} // namespace

void GatewayBacklog::add(const Entry &entry)
{
    std::erase_if(m_entries, [&entry](const Entry &old) { return entry.sent - old.sent > maxLateness; });
    m_entries.push_back(entry);
    m_lastUnansweredOf[entry.unit] = entry.sent;
}

void GatewayBacklog::onAnswered(const Entry &request, Time now)
{
    passEntriesBefore(request, now);
}

std::optional<GatewayBacklog::LateReply> GatewayBacklog::takeLate(quint16 transaction, Time now)
{
    const auto found = std::ranges::find(m_entries, transaction, &Entry::transaction);
    if (found == m_entries.end())
        return std::nullopt;
    LateReply reply{*found, std::nullopt};
    const Entry &entry = reply.entry;
    const bool wasHeldUp = std::any_of(m_entries.begin(), found, [&entry](const Entry &earlier) {
        return earlier.mayOccupy && earlier.unit != entry.unit;
    });
    m_entries.erase(found);
    // A request that others have overtaken was in no queue, except perhaps behind its own unit's.
    const Duration delay =
        now - std::max(entry.sent, entry.mayOccupy ? m_lastReply : m_lastReplyOf[entry.unit]);
    if (!wasHeldUp)
        reply.ownDelay = delay;
    if (!wasHeldUp && entry.mayOccupy && delay > m_timeout)
        m_timePerRequest = std::min(delay, maxTimePerRequest);
    passEntriesBefore(entry, now);
    return reply;
}

// A gateway that says nothing of a dead unit shows its time-out only by how long it delays the next reply.
void GatewayBacklog::passEntriesBefore(const Entry &answered, Time now)
{
    std::optional<Time> start;
    int count = 0;
    for (Entry &entry : m_entries) {
        if (entry.sent >= answered.sent || !std::exchange(entry.mayOccupy, false) ||
            entry.unit == answered.unit)
            continue;
        start = start.value_or(std::max(entry.sent, m_lastReply));
        ++count;
    }
    if (start && now - answered.sent > m_timeout / 5 && (now - *start) / count > m_timeout)
        m_timePerRequest = std::min((now - *start) / count, maxTimePerRequest);
    m_lastReply = m_lastReplyOf[answered.unit] = now;
}

// Until the gateway has shown that it queues, only its first request counts. Otherwise several dead units of
// a server that does not queue would each wait for all the others.
Time GatewayBacklog::freeFor(int unit) const
{
    Time free = m_lastReply;
    for (const Entry &entry : m_entries) {
        if (!entry.mayOccupy || entry.unit == unit)
            continue;
        if (!m_timePerRequest)
            return std::max(free, entry.sent) + assumedTimePerRequest;
        free = std::min(std::max(free, entry.sent) + *m_timePerRequest, entry.sent + maxTimePerRequest);
    }
    return free;
}

// Until the gateway has shown that it queues, one time-out may be a lost request, whose repetition should not
// wait.
bool GatewayBacklog::isPilingUp(int unit, Time now) const
{
    const auto last = m_lastUnansweredOf.find(unit);
    if (last == m_lastUnansweredOf.end())
        return false;
    if (m_timePerRequest)
        return now < last->second + *m_timePerRequest + turnOfTheOthers;
    const auto isItsOwn = [unit](const Entry &entry) { return entry.mayOccupy && entry.unit == unit; };
    return std::ranges::count_if(m_entries, isItsOwn) > 1 && now < last->second + assumedTimePerRequest;
}

Duration GatewayBacklog::expectedDelay() const
{
    return std::clamp(2 * m_timePerRequest.value_or(Duration()), minExpectedDelay, maxExpectedDelay);
}

} // namespace rigdeck
