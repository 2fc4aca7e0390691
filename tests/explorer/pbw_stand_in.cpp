#include "devices/model/bytes.h"
#include "tests/explorer/judge.h"
#include "tests/explorer/wire.h"

namespace rigdeck::explorer {
namespace {

// A PBW supply. The numbers in this class are the identifiers of its CAN manual.
class PbwStandIn : public StandIn
{
public:
    PbwStandIn(const Context &context, Wire &wire, int baseId)
        : StandIn(context, wire), m_baseId(baseId), m_startDelay(context.dice.percent(20) ? 450ms : 0ms),
          m_tick(m_clock, [this] { tick(); }), m_start(m_clock, [this] { m_state = Running; })
    {
        Dice &dice = context.dice;
        m_stored = {{0x00c, bigEndian(500.0F, dice.percent(10) ? 300.0F : 0.0F)},
                    {0x017, bigEndian(dice.percent(25) ? 400.0F : 24.0F, 5.0F)},
                    {0x004, bigEndian<quint8, quint16>(0, 1000)},
                    {0x020, bigEndian<quint8, quint16>(dice.percent(30), 100)}};
        m_isOnCan = dice.percent(50);
        m_state = m_isOnCan && dice.percent(25) ? Running : Stopped;
        m_tick.startEvery(100ms);
        entry = {{"model", "pbw"}, {"base_id", baseId}};
        repertoire = {{"voltage_setpoint=24,output=1", "output=1"},
                      "output=0",
                      {"voltage_setpoint=48", "voltage_setpoint=400", "voltage_limit_low=300",
                       "reset_error=1", "take_remote=1"},
                      "voltage_setpoint",
                      60,
                      "voltage"};
    }

    bool isOn() const override { return m_state == Running; }
    bool isAtRest() const override { return !isOn() && !m_start.isActive(); }
    bool isLocal() const override { return !m_isOnCan; }
    double setting() const override { return bigEndianAt<float>(m_stored.at(0x017), 0); }
    double level() const override
    {
        return std::max<double>(setting(), bigEndianAt<float>(m_stored.at(0x00c), 4));
    }
    std::optional<Watchdog> watchdog() const override
    {
        const QByteArray &timeout = m_stored.at(0x004);
        return Watchdog{timeout[0] != 0, bigEndianAt<quint16>(timeout, 1)};
    }

    std::vector<Disturbance> disturbances() override
    {
        return {{"is taken back at its knob, and set to 400 V",
                 [this] {
                     if (std::exchange(m_isOnCan, false))
                         m_judge.onTakenBack(*this);
                     halt(m_state == Fault ? Fault : Stopped);
                     m_stored[0x017] = bigEndian(400.0F, 5.0F);
                 }},
                {"trips a protection", [this] { halt(Fault); }}};
    }

    void losePower() override
    {
        recover();
        halt(Stopped);
        m_isOnCan = false;
    }

    void recover() override
    {
        m_hasTimedOut = false;
        m_state = m_state == Fault ? Stopped : m_state;
    }

    void receive(const CanFrame &frame) override
    {
        const int id = static_cast<int>(frame.id) - m_baseId;
        if (frame.extended || id < 0 || id >= 0x80 || m_clock.now() - m_lastHeard < 10ms)
            return;
        m_lastHeard = m_clock.now();
        if (id == 0x008)
            recover();
        else if (id == 0x000 && !m_hasTimedOut && !std::exchange(m_isOnCan, true))
            m_judge.onSelected(*this);
        else if (m_isOnCan)
            obey(id, frame.data);
    }

private:
    enum State : quint8 { Stopped, Running, Fault };

    void obey(int id, const QByteArray &data)
    {
        if (id == 0x00a && data[0] == 0) {
            halt(m_state == Fault ? Fault : Stopped);
        } else if (id == 0x00a && m_state == Stopped && !m_start.isActive()) {
            m_judge.onEnergised(*this);
            m_start.startOnce(m_startDelay);
        } else if (id == 0x00b) {
            answer(bigEndianAt<quint16>(data, 0));
        } else if (id == 0x040) {
            send(0x041, data);
        } else if (m_stored.contains(id) && (id != 0x004 || !isOn())) {
            m_stored[id] = data;
            send(id == 0x017 ? 0x02d : id + 1, data);
        }
    }

    void answer(quint16 topics)
    {
        if ((topics & 0x0100) != 0)
            send(0x016, QByteArray::fromHex("00000102"));
        if ((topics & 0x0200) != 0)
            send(0x013, bigEndian(520.0F, 0.0F));
        if ((topics & 0x0400) != 0)
            send(0x00d, m_stored[0x00c]);
        if ((topics & 0x0800) != 0)
            send(0x01f, QByteArray(1, '\0'));
        if ((topics & 0x1000) != 0)
            send(0x02d, m_stored[0x017]);
        if ((topics & 0x0020) != 0) {
            send(0x005, m_stored[0x004]);
            send(0x021, m_stored[0x020]);
        }
        if ((topics & 0x0040) != 0)
            send(0x003, QByteArray(1, '\0'));
        report(topics);
    }

    void report(quint16 topics)
    {
        if ((topics & 0x0004) != 0) {
            send(0x019, bigEndian(static_cast<float>(measured()), 0.0F));
            send(0x01a, bigEndian(0.0F));
        }
        if ((topics & 0x0008) != 0)
            send(0x01c, bigEndian<quint8, quint8, quint16, quint32>(0, m_state, 0, 0x02000000));
    }

    void tick()
    {
        const Watchdog timeout = *watchdog();
        if (m_isOnCan && timeout.isArmed && m_clock.now() - m_lastHeard > 1ms * timeout.time) {
            halt(Fault);
            m_hasTimedOut = true;
            m_isOnCan = false;
        }
        if (m_isOnCan && m_stored[0x020][0] != 0)
            report(0x000c);
    }

    void halt(State state)
    {
        m_start.stop();
        m_state = state;
    }

    void send(int id, const QByteArray &data)
    {
        wire.sendToHost(*this, {static_cast<quint32>(m_baseId + id), false, data});
    }

    int m_baseId;
    Duration m_startDelay;
    std::map<int, QByteArray> m_stored; // each setting, by the identifier that writes it
    State m_state = Stopped;
    bool m_isOnCan = false;
    bool m_hasTimedOut = false;
    Time m_lastHeard;
    Timer m_tick;
    Timer m_start;
};

} // namespace

void addPbw(const StandIn::Context &context, Wire &can, StandIns &all)
{
    const auto earlier = static_cast<int>(std::ranges::count(all, QString("pbw"), &StandIn::model));
    all.push_back(std::make_unique<PbwStandIn>(context, can, 0x100 + 0x80 * earlier));
}

} // namespace rigdeck::explorer
