#pragma once

#include "devices/links/byte_stream.h"
#include "devices/links/link.h"
#include "devices/links/modbus/modbus_queue.h"
#include "devices/links/modbus/modbus_timing.h"
#include "devices/model/throttle.h"

namespace rigdeck {

// The base class of the Modbus TCP and RTU links. It opens the stream, paces the queue's requests and reports
// the traffic, and a subclass does the framing. It runs on the bus thread, and is normally owned by
// RigEngine.
//
// Qt's own clients are not used, because they hide echoes, stray bytes, late replies and a reply's unit.
class ModbusLink : public Link
{
public:
    ModbusLink(std::unique_ptr<ByteStream> stream, const ModbusTiming &timing, Scheduler &scheduler);

    ModbusPort *modbus() override { return &m_queue; }
    QString takeTraffic() override;

protected:
    struct Request
    {
        int unit = 0;
        ModbusStep step;
        Time sent{};
    };

    // The time that a broadcast leaves the units to act on it.
    static constexpr Duration turnaroundTime = 100ms;
    // A postponed request is looked at again after this time.
    static constexpr Duration postponement = 50ms;

    // Called when the line has been quiet for long enough. It must lead to the queue's finishStep() or
    // postponeStep(), unless the link fails.
    virtual void begin(const Request &request) = 0;
    virtual void receive(const QByteArray &bytes) = 0;
    // Forgets the exchange in progress, because the stream has been closed.
    virtual void reset() = 0;
    // The silence that the protocol itself needs before a request.
    virtual Duration frameGap() const { return {}; }
    virtual void onOpened();
    virtual void onLost(const QString &problem) { fail(problem); }

    // Writes the request's frame, and notes when.
    void transmit(Request &request, const QByteArray &frame);
    void noteReply(const Request &request, const QModbusResponse &reply);
    void noteFailure(const Request &request, Traffic::Kind kind) { note(trafficOf(request, kind)); }
    void noteLateReply(const Request &request, const QModbusResponse &reply, Duration delay);
    void noteStray(int unit, const QByteArray &bytes);
    // The failure names the time-out to set, if the unit's last reply was late.
    ModbusFailure noAnswerFrom(int unit) const;
    // Fails the link, and returns true, if so long has passed without a reply that the stream may be dead.
    bool failIfDead(const Request &unanswered);

    ModbusQueue &queue() { return m_queue; }
    ByteStream &stream() const { return *m_stream; }
    const ModbusTiming &timing() const { return m_timing; }

private:
    void attempt() override { m_stream->open(); }
    void tearDown() override;
    QString noAnswerText() const override { return m_stream->noAnswerText(); }

    void send(int unit, const ModbusStep &step);
    Traffic trafficOf(const Request &request, Traffic::Kind kind, const QByteArray &data = {}) const;

    std::unique_ptr<ByteStream> m_stream;
    ModbusTiming m_timing;
    ModbusQueue m_queue;
    Request m_next;
    Timer m_gapTimer;
    Time m_lastByte;
    std::optional<Time> m_unansweredSince;
    std::map<int, Duration> m_lateDelays; // of the units whose last reply was late
    Throttle m_lateWarnings{2};
    Duration m_replyTimeSum{};
    int m_replies = 0;
    int m_failuresBefore = 0;
    std::optional<Duration> m_meanReplyTime;
};

} // namespace rigdeck
