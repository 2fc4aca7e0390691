#include "devices/links/link_statistics.h"

#include "devices/model/bytes.h"

#include <QModbusPdu>

namespace rigdeck {
namespace {

constexpr int standardFrameBits = 47;
constexpr int extendedFrameBits = 67;

double perSecond(qint64 amount, Duration elapsed)
{
    return static_cast<double>(std::max<qint64>(amount, 0)) / std::max(toSeconds(elapsed), 0.001);
}

void addReply(LinkStatistics &statistics, const Traffic &reply)
{
    const bool isException = (byteAt(reply.data, 0) & modbusExceptionBit) != 0;
    const quint8 code = byteAt(reply.data, 1);
    if (isException && (code == QModbusPdu::GatewayPathUnavailable ||
                        code == QModbusPdu::GatewayTargetDeviceFailedToRespond)) {
        statistics.gatewayErrors.add(reply.time);
        return;
    }
    if (isException)
        statistics.exceptions.add(reply.time);
    statistics.received.add(reply.time);
    statistics.replyTimeSum += reply.delay;
    statistics.shortestReply = std::min(statistics.shortestReply, reply.delay);
    statistics.longestReply = std::max(statistics.longestReply, reply.delay);
}

} // namespace

void LinkStatistics::add(const Traffic &traffic)
{
    using enum Traffic::Kind;
    if (traffic.searching)
        return;
    switch (traffic.kind) {
    case Frame:
    case RemoteFrame:
        bits += (traffic.extended ? extendedFrameBits : standardFrameBits) +
                (traffic.kind == Frame ? 8 * traffic.data.size() : 0);
        return (traffic.sent ? sent : received).add(traffic.time);
    case ErrorFrame:
        if ((traffic.id & NoAcknowledgement) != 0)
            unacknowledged.add(traffic.time);
        return errorFrames.add(traffic.time);
    case BusOff:
        return busOffs.add(traffic.time);
    case Unsent:
        return unsent.add(traffic.time);
    case Request:
        return sent.add(traffic.time);
    case Reply:
        return addReply(*this, traffic);
    case NoReply:
        return timeOuts.add(traffic.time);
    case BadCrc:
        return crcErrors.add(traffic.time);
    case Garbled:
        return garbled.add(traffic.time);
    case LateReply:
        longestLateReply = std::max(longestLateReply, traffic.delay);
        return lateReplies.add(traffic.time);
    case Stray:
        return strayBytes.add(traffic.time);
    }
}

std::optional<Duration> LinkStatistics::meanReply() const
{
    return shortestReply == Duration::max() ? std::nullopt : std::optional(replyTimeSum / received.times);
}

double LinkStatistics::framesPerSecondSince(const LinkStatistics &earlier, Duration elapsed) const
{
    return perSecond(sent.times + received.times - earlier.sent.times - earlier.received.times, elapsed);
}

double LinkStatistics::loadPercentSince(const LinkStatistics &earlier, Duration elapsed, int bitRate) const
{
    return 100 * perSecond(bits - earlier.bits, elapsed) / bitRate;
}

} // namespace rigdeck
