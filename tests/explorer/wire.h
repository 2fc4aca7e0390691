#pragma once

#include "devices/links/link.h"
#include "devices/links/modbus/modbus_queue.h"
#include "tests/explorer/stand_in.h"

#include <deque>

namespace rigdeck::explorer {

// One bus with its adapter, its delays and its faults. It outlives the programs that open it. The World owns
// it.
class Wire
{
public:
    enum class Kind { Can, Tcp, Serial };
    // What befalls one message.
    enum class Glitch { None, RequestLost, ReplyLost, Busy };
    using Reply = std::function<void(const ModbusQueue::Reply &)>;

    static constexpr Duration timeout = 300ms;

    Wire(EventClock &clock, Dice &dice, Kind kind, const StandIns &all);

    Kind kind() const { return m_kind; }
    QJsonObject entry() const;
    std::unique_ptr<Link> createLink();

    // `done` says whether the frame left the adapter. Returns false if the adapter refuses it at once.
    bool sendFromHost(const CanFrame &frame, std::function<void(bool left)> done);
    void sendToHost(StandIn &sender, CanFrame frame);
    void ask(int unit, const ModbusStep &step, Duration limit, Reply reply);

    void setFault(StandIn &target, InjectedFault fault, bool isOn);
    void endFaults();
    // Strikes the message that comes after so many others.
    void planGlitch(Glitch glitch, int after);
    bool isUnplugged() const { return m_faults.contains(InjectedFault::Unplugged); }
    bool echoes() const { return m_echoes; }
    // Neither the instrument nor the bus has had a fault since then.
    bool isSoundSince(const StandIn &standIn, Time since) const;
    // Nor has any other instrument on the bus.
    bool isAllSoundSince(Time since) const;
    // Since then a message may have been lost after it left the adapter.
    bool mayHaveLostSince(const StandIn &standIn, Time since) const;
    // When Rigdeck sent the message that is now being delivered.
    Time sentAt() const { return m_sentAt; }

    // Set by the link that has the adapter open.
    std::function<void(const CanFrame &)> onFrame;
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

    EventClock &m_clock;
    Kind m_kind;
    const StandIns &m_all;
    std::size_t m_queueLength;
    bool m_reportsFailureLater;
    bool m_echoes;
    Duration m_latency;
    InjectedFaults m_faults;
    Time m_lastTrouble;
    Time m_lastGlitch;
    Glitch m_glitch = Glitch::None;
    int m_messagesBeforeGlitch = 0;
    std::deque<Outgoing> m_outgoing;
    std::map<const StandIn *, Time> m_lastArrivals;
    Time m_sentAt;
    Timer m_transmitter;
};

} // namespace rigdeck::explorer
