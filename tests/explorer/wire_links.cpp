#include "tests/explorer/wire_links.h"

namespace rigdeck::explorer {
namespace {

// The base of the links over a Wire. It opens after a short delay, and fails when the adapter is unplugged.
// The engine owns it.
class WireLink : public Link
{
public:
    WireLink(EventClock &clock, Wire &wire)
        : Link(clock), m_wire(wire), m_opening(clock, [this] { finishOpening(); })
    {
    }

    QString takeTraffic() override { return {}; }

protected:
    Wire &wire() const { return m_wire; }
    // The pointer expires when the link is closed, so that callbacks from an earlier connection are dropped.
    std::weak_ptr<void> connection() const { return m_connection; }

    void tearDown() override
    {
        m_opening.stop();
        m_connection.reset();
    }

    virtual void attach() {}

private:
    void attempt() override { m_opening.startOnce(2ms); }
    QString noAnswerText() const override { return {}; }

    void finishOpening()
    {
        if (m_wire.isUnplugged())
            return fail("Unplugged.");
        m_connection = std::make_shared<bool>();
        m_wire.onUnplugged = [this, open = connection()] {
            if (!open.expired())
                fail("Unplugged.");
        };
        attach();
        established();
    }

    Wire &m_wire;
    std::shared_ptr<void> m_connection;
    Timer m_opening;
};

// A link that sends and receives CAN frames over a Wire.
class CanWireLink : public WireLink, public CanPort
{
public:
    using WireLink::WireLink;

    CanPort *can() override { return this; }

    void send(const CanFrame &frame) override
    {
        if (isUp())
            wire().sendFromHost(frame, [](bool) {});
    }

    void sendTracked(const CanFrame &frame, const std::function<void(bool)> &done) override
    {
        const auto reportResult = [done, open = connection()](bool hasLeft) {
            if (!open.expired())
                done(hasLeft);
        };
        if (!isUp() || !wire().sendFromHost(frame, reportResult))
            done(false);
    }

private:
    void attach() override
    {
        wire().onFrame = [this, open = connection()](const CanFrame &frame) {
            if (!open.expired())
                dispatch(frame, scheduler().now());
        };
    }
};

// A link that sends the requests of Rigdeck's real Modbus queue over a Wire.
class ModbusWireLink : public WireLink
{
public:
    ModbusWireLink(EventClock &clock, Wire &wire)
        : WireLink(clock, wire),
          m_queue(clock, [this](int unit, const ModbusStep &step) { send(unit, step); })
    {
        if (wire.kind() == Wire::Kind::Serial)
            m_queue.enableEchoCheck();
    }

    ModbusPort *modbus() override { return &m_queue; }

private:
    void tearDown() override
    {
        WireLink::tearDown();
        m_queue.clear();
    }

    void send(int unit, const ModbusStep &step)
    {
        if (!isUp())
            return m_queue.clear();
        const bool isHurried = step.isHurried && wire().kind() == Wire::Kind::Tcp;
        wire().ask(unit, step, isHurried ? ModbusStep::hurriedTimeout : Wire::timeout,
                   [this, open = connection()](const ModbusQueue::Reply &reply) {
                       if (open.expired())
                           return;
                       const bool isSilence = !reply && reply.error().kind == ModbusFailure::Kind::NoAnswer;
                       if (!reply && wire().kind() == Wire::Kind::Serial)
                           isSilence ? m_queue.awaitLateReply(Wire::timeout) : m_queue.holdFor(Wire::timeout);
                       m_queue.finishStep(reply);
                   });
    }

    ModbusQueue m_queue;
};

} // namespace

std::unique_ptr<Link> createWireLink(EventClock &clock, Wire &wire)
{
    if (wire.kind() == Wire::Kind::Can)
        return std::make_unique<CanWireLink>(clock, wire);
    return std::make_unique<ModbusWireLink>(clock, wire);
}

} // namespace rigdeck::explorer
