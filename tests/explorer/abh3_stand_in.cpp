#include "devices/model/bytes.h"
#include "tests/explorer/judge.h"
#include "tests/explorer/wire.h"

namespace rigdeck::explorer {
namespace {

// The positions of the bits in a command's flags. Each array has the axis A/Y first, then B/X.
struct DriveBits
{
    std::array<int, 2> servo;
    std::array<int, 2> start;
    int resetError;
    int travelModel;
    quint32 inverted;
};

constexpr DriveBits bitsOf2021{{0, 12}, {1, 13}, 31, 27, 0x00070070};
constexpr DriveBits bitsOf2023{{0, 8}, {1, 9}, 22, 29, 0};
constexpr quint32 communicationBit = 1 << 22;
constexpr quint32 overheatBit = 1 << 2;

// An ABH3 motor drive that speaks either the 2021 or the 2023 protocol.
class DriveStandIn : public StandIn
{
public:
    DriveStandIn(const Context &context, Wire &wire, quint32 address)
        : StandIn(context, wire), m_address(address), m_is2023(context.dice.percent(40)),
          m_bits(m_is2023 ? bitsOf2023 : bitsOf2021), m_isTravelModel(context.dice.percent(30)),
          m_internalSpeed(context.dice.percent(10) ? 1500 : 0), m_hasTimeouts(context.dice.percent(80)),
          m_tick(m_clock, [this] { tick(); })
    {
        // The drive still holds the last command of a host that died, and only an overheat error keeps the
        // servo off.
        if (!m_hasTimeouts && context.dice.percent(50)) {
            m_flags = 0b11;
            m_commands[0] = 150;
            m_errors = overheatBit;
        }
        m_tick.startEvery(50ms);
        entry = {{"model", "abh3"},
                 {"protocol", m_is2023 ? "2023" : "2021"},
                 {"address", static_cast<int>(address)},
                 {"host_address", 200}};
        repertoire = {{"control=1,servo_ay=1,servo_bx=1,command_ay=150,start_ay=1"},
                      "stop=1",
                      {"command_ay=3000", "start_ay=0", "control=0", "reset_error=1"},
                      "command_ay",
                      200};
        repertoire.isStreamed = true;
    }

    bool isOn() const override { return isServoOn(0) || isServoOn(1); }
    bool isAtRest() const override { return !isOn() && !hasBit(m_flags, m_bits.start[0]); }
    bool isStopping() const override { return !isOn() || !isStarted(); }
    double setting() const override { return notANumber; }
    double level() const override { return isStarted() ? m_demand : 0; }

    std::vector<Disturbance> disturbances() override
    {
        return {{"overheats", [this] { m_errors |= overheatBit; }}};
    }

    void losePower() override
    {
        m_flags = m_errors = 0;
        m_speed = m_demand = 0;
    }

    void receive(const CanFrame &frame) override
    {
        if (!frame.extended || (frame.id >> 8 & 0xFF) != m_address)
            return;
        const bool isCommand = (frame.id >> 16 & 0xFF) == 0xEF;
        if (isCommand)
            obey(frame.data);
        if (isCommand || byteAt(frame.data, 1) == 0xEF)
            send(0xEF00 | 200, littleEndian<qint32, quint32>(0, m_is2023 ? controlFlags() : 0));
        else
            send(0xFF00 | byteAt(frame.data, 0), broadcast(byteAt(frame.data, 0)));
    }

private:
    bool isServoOn(int axis) const { return hasBit(controlFlags(), m_bits.servo[axis]); }
    bool isStarted() const { return isServoOn(0) && hasBit(controlFlags(), m_bits.start[0]); }

    quint32 controlFlags() const
    {
        quint32 flags = (m_flags ^ m_bits.inverted) | bitIf(m_isTravelModel, m_bits.travelModel);
        for (int axis = 0; axis < 2; ++axis)
            flags &= ~(bitIf(m_errors != 0 || hasBit(m_flags, m_bits.resetError), m_bits.servo[axis]) |
                       bitIf(m_isCommandLate, m_bits.start[axis]));
        return flags;
    }

    void obey(const QByteArray &data)
    {
        const bool wasOn = isOn();
        const bool hadBothServos = isServoOn(0) && isServoOn(1);
        const quint32 before = std::exchange(m_flags, littleEndianAt<quint32>(data, 4));
        m_commands[0] = littleEndianAt<qint16>(data, 0) / 5.0;
        m_errors = hasBit(m_flags & ~before, m_bits.resetError) ? 0 : m_errors;
        m_isCommandLate = false;
        m_lastCommand = m_clock.now();
        if (isOn() && !wasOn)
            m_judge.onEnergised(*this);
        if (m_isTravelModel && hadBothServos && isServoOn(0) && !isServoOn(1) && m_speed > 50)
            m_judge.onUnevenBraking(*this);
    }

    QByteArray broadcast(int number) const
    {
        if (number == 0)
            return littleEndian<quint32, quint32>(m_errors, m_isCommandLate ? communicationBit : 0);
        if (number == 1)
            return littleEndian<quint32, quint32>(m_is2023 ? 0 : controlFlags(), 0);
        if (number == 2)
            return littleEndian<qint16, qint16, qint16, qint16>(5 * m_demand, 0, 5 * m_speed, 0);
        return QByteArray(8, '\0');
    }

    void tick()
    {
        if (const Duration silence = m_clock.now() - m_lastCommand; m_hasTimeouts && isOn()) {
            m_isCommandLate = silence > 500ms;
            m_errors |= silence > 1s ? communicationBit : 0;
        }
        m_demand = !isStarted() ? 0 : m_internalSpeed > 0 ? m_internalSpeed : m_commands[0];
        m_speed += std::clamp(m_demand - m_speed, -50.0, 50.0);
    }

    void send(quint32 group, const QByteArray &data)
    {
        wire.sendToHost(*this, {group << 8 | m_address, true, data});
    }

    quint32 m_address;
    bool m_is2023;
    DriveBits m_bits;
    bool m_isTravelModel;
    double m_internalSpeed; // if above 0, the drive uses it in place of the commanded speed
    bool m_hasTimeouts;
    quint32 m_flags = 0;
    quint32 m_errors = 0;
    std::array<double, 2> m_commands{};
    double m_demand = 0;
    double m_speed = 0;
    bool m_isCommandLate = false;
    Time m_lastCommand;
    Timer m_tick;
};

} // namespace

void addAbh3(const StandIn::Context &context, Wire &can, StandIns &all)
{
    all.push_back(std::make_unique<DriveStandIn>(context, can, 1 + all.size()));
}

} // namespace rigdeck::explorer
