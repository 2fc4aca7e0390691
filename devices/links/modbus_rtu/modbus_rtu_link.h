#pragma once

#include "devices/links/modbus/modbus_link.h"
#include "devices/links/modbus_rtu/unanswered_requests.h"

#include <QHash>

namespace rigdeck {

// A link that carries Modbus RTU frames, on a serial port or through a transparent gateway. It finds each
// reply among echoes, stray bytes, late replies and second copies. It runs on the bus thread, and is normally
// owned by RigEngine.
class ModbusRtuLink : public ModbusLink
{
public:
    // `characterTime` is zero where the line's rate is not known.
    ModbusRtuLink(std::unique_ptr<ByteStream> stream, const ModbusTiming &timing, Duration characterTime,
                  Scheduler &scheduler);

private:
    // The request in flight.
    struct Exchange
    {
        Request request;
        QByteArray frame;
        bool isProbe = false;
        bool awaitsEcho = true;
        bool isHeldAsEcho = false; // one copy of the frame has come back, which is an echo or the reply
        std::optional<QModbusResponse> heldAsDuplicate{};
    };
    // The last reply that was accepted.
    struct Accepted
    {
        QByteArray request;
        QByteArray frame;
        Duration delay{};
    };

    void begin(const Request &request) override;
    void receive(const QByteArray &bytes) override;
    void reset() override;
    Duration frameGap() const override;

    void start(const Request &request, bool isProbe);
    bool takeNextFrame();
    QByteArray takeBytes(qsizetype offset, qsizetype size);
    void onCopyOfRequest();
    void onFrame(const QByteArray &frame, qsizetype bytesBefore);
    void onAnswer(const QByteArray &frame);
    void onTimeOut();
    void accept(const QModbusResponse &reply);
    void giveUp(Traffic::Kind kind, const ModbusFailure &failure);
    void giveUpOnDamagedReply();
    void setEchoes(bool echoes);

    Duration duplicateWaitTime(const QByteArray &frame) const;
    Duration timeOnTheWire(qsizetype pduBytes) const;
    UnansweredRequests &unansweredBy(int unit);

    Duration m_characterTime;
    // This outlasts a reconnection, because the units know nothing of it.
    std::map<int, UnansweredRequests> m_unanswered;
    std::optional<Exchange> m_exchange;
    QByteArray m_buffer;
    Timer m_timer;
    Accepted m_lastAccepted;
    QHash<QByteArray, QByteArray> m_lastReplies; // by the frame of their request
    bool m_doubtedLastReply = false;
    Time m_expectDuplicatesUntil;
    std::optional<Time> m_drainingSince; // set while the line is left to fall quiet
};

} // namespace rigdeck
