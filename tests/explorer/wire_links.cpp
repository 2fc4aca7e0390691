#include "tests/explorer/wire_links.h"

#include "devices/links/modbus_rtu/modbus_rtu_link.h"
#include "devices/links/modbus_tcp/modbus_tcp_link.h"

namespace rigdeck::explorer {
namespace {

// A CAN link whose adapter is a Wire. The engine owns it.
class CanWireLink : public Link, public CanPort
{
public:
    CanWireLink(EventClock &clock, Wire &wire)
        : Link(clock), m_wire(wire), m_opening(clock, [this] { finishOpening(); })
    {
    }

    CanPort *can() override { return this; }
    QString takeTraffic() override { return {}; }

    void send(const CanFrame &frame) override
    {
        if (isUp())
            m_wire.sendFromHost(frame, [](bool) {});
    }

    void sendTracked(const CanFrame &frame, const std::function<void(bool)> &done) override
    {
        const auto tell = [done, open = std::weak_ptr(m_connection)](bool hasLeft) {
            if (!open.expired())
                done(hasLeft);
        };
        if (!isUp() || !m_wire.sendFromHost(frame, tell))
            done(false);
    }

private:
    void attempt() override { m_opening.startOnce(2ms); }
    QString noAnswerText() const override { return {}; }

    void tearDown() override
    {
        m_opening.stop();
        m_connection.reset();
    }

    void finishOpening()
    {
        if (m_wire.isUnplugged())
            return fail("Unplugged.");
        m_connection = std::make_shared<bool>();
        m_wire.onUnplugged = [this, open = std::weak_ptr(m_connection)] {
            if (!open.expired())
                fail("Unplugged.");
        };
        m_wire.onFrame = [this, open = std::weak_ptr(m_connection)](const CanFrame &frame) {
            if (!open.expired())
                dispatch(frame, scheduler().now());
        };
        established();
    }

    Wire &m_wire;
    // This expires when the link is closed, so that nothing from before reaches it.
    std::shared_ptr<void> m_connection;
    Timer m_opening;
};

// The stream under Rigdeck's real Modbus links, which leads to a Wire. The link owns it.
class WireStream : public ByteStream
{
public:
    WireStream(EventClock &clock, Wire &wire) : m_wire(wire), m_opening(clock, [this] { finishOpening(); }) {}

    void open() override { m_opening.startOnce(2ms); }
    void close() override
    {
        m_opening.stop();
        m_connection.reset();
    }
    void write(const QByteArray &bytes) override { m_wire.writeFromHost(bytes, m_connection); }
    QString noAnswerText() const override { return "No answer from the host."; }
    bool mayDieUnnoticed() const override { return m_wire.kind() == Wire::Kind::Tcp; }

private:
    void finishOpening()
    {
        if (m_wire.isUnplugged())
            return listener().lost("Unplugged.");
        m_connection = std::make_shared<bool>();
        m_wire.onUnplugged = [this, open = std::weak_ptr(m_connection)] {
            if (!open.expired())
                listener().lost("Unplugged.");
        };
        m_wire.onBytes = [this, open = std::weak_ptr(m_connection)](const QByteArray &bytes) {
            if (!open.expired())
                listener().received(bytes);
        };
        listener().opened();
    }

    Wire &m_wire;
    std::shared_ptr<void> m_connection;
    Timer m_opening;
};

} // namespace

std::unique_ptr<Link> createWireLink(EventClock &clock, Wire &wire)
{
    if (wire.kind() == Wire::Kind::Can)
        return std::make_unique<CanWireLink>(clock, wire);
    auto stream = std::make_unique<WireStream>(clock, wire);
    if (wire.kind() == Wire::Kind::Tcp)
        return std::make_unique<ModbusTcpLink>(std::move(stream), ModbusTiming{Wire::timeout}, clock);
    return std::make_unique<ModbusRtuLink>(std::move(stream), ModbusTiming{Wire::timeout}, Duration(), clock);
}

} // namespace rigdeck::explorer
