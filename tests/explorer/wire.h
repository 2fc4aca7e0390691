#pragma once

#include "devices/links/link.h"
#include "tests/explorer/stand_in.h"

#include <deque>

namespace rigdeck::explorer {

// One simulated bus with its adapter, its delays and its faults. It outlives the programs that open it. The
// World owns it.
class Wire
{
public:
    enum class Kind { Can, Tcp, Serial };
    // A fault that affects a single message.
    enum class Glitch { None, RequestLost, ReplyLost, Busy };

    static constexpr Duration timeout = 300ms;

    Wire(EventClock &clock, Dice &dice, Kind kind, const StandIns &all);

    Kind kind() const { return m_kind; }
    QJsonObject entry() const;
    std::unique_ptr<Link> createLink();

    // `done` says whether the frame left the adapter. Returns false if the adapter refuses it at once.
    bool sendFromHost(const CanFrame &frame, std::function<void(bool left)> done);
    void sendToHost(StandIn &sender, CanFrame frame);
    // Takes one whole Modbus frame. The replies go to `onBytes`, but on TCP only while the connection lasts.
    void writeFromHost(const QByteArray &frame, const std::weak_ptr<void> &connection);

    void setFault(StandIn &target, InjectedFault fault, bool isOn);
    void endFaults();
    // Lets `after` messages pass, and applies the glitch to the next one.
    void planGlitch(Glitch glitch, int after);
    bool isUnplugged() const { return m_faults.contains(InjectedFault::Unplugged); }
    bool echoes() const { return m_echoes; }
    // Returns true if neither the instrument nor the bus has had a fault since that time.
    bool isHealthySince(const StandIn &standIn, Time since) const;
    // Returns true if that holds for every instrument on the bus.
    bool isAllHealthySince(Time since) const;
    // Returns whether, since that time, a message may have been lost after it left the adapter.
    bool mayHaveLostSince(const StandIn &standIn, Time since) const;
    // Returns when Rigdeck sent the message that is now being delivered.
    Time sentAt() const { return m_sentAt; }

    // The link that has the adapter open sets these.
    std::function<void(const CanFrame &)> onFrame;
    std::function<void(const QByteArray &)> onBytes;
    std::function<void()> onUnplugged;

private:
    struct Outgoing
    {
        CanFrame frame;
        Time sentAt;
        std::function<void(bool)> done;
    };

    void transmitNext();
    Glitch takeGlitch();
    StandIn *unitAt(int unit) const;
    std::optional<QModbusResponse> answer(StandIn &standIn, const QModbusRequest &request);
    Duration replyDelayOf(const StandIn &standIn, const QModbusRequest &request);
    void serveSerial(const QByteArray &frame);
    void serveTcp(const QByteArray &frame, const std::weak_ptr<void> &connection);

    EventClock &m_clock;
    Kind m_kind;
    const StandIns &m_all;
    std::size_t m_queueLength;
    bool m_reportsFailureLater;
    bool m_echoes;
    Duration m_latency;
    InjectedFaults m_faults;
    Time m_lastFaultTime;
    Time m_lastGlitch;
    Glitch m_glitch = Glitch::None;
    int m_messagesBeforeGlitch = 0;
    std::deque<Outgoing> m_outgoing;
    std::map<const StandIn *, Time> m_lastArrivals;
    Time m_gatewayBusyUntil;
    int m_slowReplies = 0;
    Time m_sentAt;
    Timer m_transmitter;
};

} // namespace rigdeck::explorer
