#include "devices/links/modbus_rtu/unanswered_requests.h"

#include "devices/links/modbus_frame.h"
#include "devices/links/traffic.h"
#include "devices/model/bytes.h"

namespace rigdeck {
namespace {

constexpr std::size_t maxUnanswered = 64;
constexpr int maxProbes = 2;
// A command that gives up during this rest leaves no reply on the line for the next command to take.
constexpr Duration restOfASlowUnit = 2s;

quint16 countOf(const ModbusStep &step)
{
    return bigEndianAt<quint16>(step.request.data(), 2);
}

// Units answer a read of nothing in various ways, so any reply with its function code fits it.
bool readsNothing(const ModbusStep &step)
{
    return step.isRead() && countOf(step) == 0;
}

bool fits(const ModbusStep &step, const QModbusResponse &reply)
{
    if (reply.functionCode() != step.request.functionCode())
        return false;
    const auto contents = interpretReply(step, reply);
    return contents || contents.error().kind != ModbusFailure::Kind::Garbled || readsNothing(step);
}

} // namespace

UnansweredRequests::UnansweredRequests(Duration timeout)
    : m_timeout(timeout), m_maxLateness(std::max<Duration>(5s, 3 * timeout))
{
}

UnansweredRequests::Action UnansweredRequests::actionFor(const ModbusStep &step, Time now)
{
    expire(now);
    if (!step.isRead())
        return Action::Send;
    if (m_entries.empty())
        return m_lateInARow > 1 && now < m_lastHeard + restOfASlowUnit ? Action::GiveUp : Action::Send;
    // A unit that has not been heard since may be dead, and only the real request is sure to be answered.
    if (!m_expectedWithin)
        return Action::Send;
    if (m_lateInARow > 1)
        return Action::Wait;
    if (!conflictsWith(step))
        return Action::Send;
    return m_probes < maxProbes ? Action::Probe : Action::Wait;
}

// Fewer of the same registers are tried first, because some units ignore a request that is not valid.
ModbusStep UnansweredRequests::nextProbe(const ModbusStep &step)
{
    const QModbusPdu::FunctionCode function = step.request.functionCode();
    const auto address = bigEndianAt<quint16>(step.request.data(), 0);
    const quint16 count = countOf(step);
    if (m_probes++ == 0 && count > 1 && function >= QModbusPdu::ReadHoldingRegisters) {
        // Two at a time keep a 32-bit value whole.
        ModbusStep shorter{
            QModbusRequest(function, bigEndian<quint16, quint16>(address, std::max(count - 2, 1)))};
        if (!conflictsWith(shorter))
            return shorter;
    }
    m_probes = maxProbes;
    return function == QModbusPdu::ReadInputRegisters ? ModbusStep::readHolding(address, 0)
                                                      : ModbusStep::readInput(address, 0);
}

void UnansweredRequests::add(const ModbusStep &step, Time now)
{
    if (m_entries.size() == maxUnanswered)
        m_entries.pop_front();
    m_entries.push_back({step, now});
}

bool UnansweredRequests::expects(quint8 function, int size) const
{
    const bool isException = (function & modbusExceptionBit) != 0;
    return std::ranges::any_of(m_entries, [=](const Entry &entry) {
        return entry.step.request.functionCode() == (function & ~modbusExceptionBit) &&
               (isException || size == entry.step.replySize() || readsNothing(entry.step));
    });
}

std::optional<UnansweredRequests::Match> UnansweredRequests::take(const QModbusResponse &reply,
                                                                  bool isLastInFlight, Time now)
{
    const auto first =
        std::ranges::find_if(m_entries, [&](const Entry &each) { return fits(each.step, reply); });
    if (first == m_entries.end())
        return std::nullopt;
    Match match{Verdict::Late, first->step, first->sent, now - std::max(first->sent, m_lastHeard)};
    if (isLastInFlight && fits(m_entries.back().step, reply)) {
        const bool isSure =
            first + 1 == m_entries.end() || (!reply.isException() && areAllWritesTheSame(first));
        match.verdict = isSure ? Verdict::Answer : Verdict::Doubtful;
    }
    m_entries.erase(m_entries.begin(), first + 1);
    if (match.verdict == Verdict::Answer) {
        m_lateInARow = 0;
    } else {
        m_lastHeard = now;
        m_lateInARow += match.verdict == Verdict::Late ? 1 : 0;
        const Duration likely = 2 * (now - match.sent) + m_timeout;
        m_expectedWithin = m_lateInARow > 0 ? m_maxLateness : std::min(likely, m_maxLateness);
    }
    expire(now);
    return match;
}

void UnansweredRequests::expire(Time now)
{
    const Duration lifetime = m_expectedWithin.value_or(m_maxLateness);
    std::erase_if(m_entries,
                  [&](const Entry &entry) { return now > std::max(entry.sent, m_lastHeard) + lifetime; });
    if (m_entries.empty()) {
        m_expectedWithin.reset();
        m_probes = 0;
    }
}

bool UnansweredRequests::conflictsWith(const ModbusStep &step) const
{
    return expects(step.request.functionCode(), step.replySize());
}

// Whichever of several equal writes a reply belongs to, the unit holds the value, unless another write lies
// between them.
bool UnansweredRequests::areAllWritesTheSame(const Entries::const_iterator &first) const
{
    const QByteArray request = bytesOf(first->step.request);
    return !first->step.isRead() && std::all_of(first, m_entries.end(), [&request](const Entry &entry) {
        return entry.step.isRead() || bytesOf(entry.step.request) == request;
    });
}

} // namespace rigdeck
