#include "devices/dbc/dbc_outline.h"
#include "devices/instruments/abh3/abh3_flags.h"
#include "devices/instruments/abh3/abh3_inspection.h"

namespace rigdeck::abh3 {
namespace {

// Adds the ABH3's frames and signals to a DBC outline. It lives only during a call of outlineFrames().
class DriveOutline
{
public:
    using Kind = dbc::Signal::Kind;

    DriveOutline(dbc::Outline &outline, const Options &options, const Items &items)
        : m_outline(outline), m_options(options), m_items(items)
    {
    }

    void addSinglePackets()
    {
        const Addresses &addresses = m_options.addresses;
        begin("request", replyRequest(addresses), 3, dbc::Outline::From::Host);
        m_outline.add("pgn", 0, 3);
        begin("command", commandFrame(addresses, {}), frameLength, dbc::Outline::From::Host);
        addPair(m_items.command, 0, 2, Kind::Signed, 1 / countsPerRpm);
        for (const Flag &flag : controlFlags(m_options.protocol))
            m_outline.addBits(flag.name, 32 + flag.bit, 1);
        begin("reply", Identifier{Identifier::Single, addresses.host, addresses.drive}.frame({}));
        if (m_options.protocol == Protocol::V2021) {
            addPair(m_items.motorSpeed, 0, 2, Kind::Signed, 1 / countsPerRpm);
            addPair(m_items.travelSpeed, 4, 2, Kind::Signed, 1 / countsPerRpm);
        } else {
            m_outline.add("feedback_ay", 0, 2, Kind::Signed);
            m_outline.add("feedback_bx", 2, 2, Kind::Signed);
            m_outline.addFlags(m_items.controlFlags, 4);
        }
    }

    void addBroadcasts()
    {
        const bool is2021 = m_options.protocol == Protocol::V2021;
        beginBroadcast("faults", Faults);
        m_outline.addFlags(m_items.errors, 0);
        m_outline.addFlags(m_items.warnings, 4);
        beginBroadcast("flags", Flags);
        m_outline.addFlags(is2021 ? m_items.controlFlags : m_items.ioFlags, 0);
        m_outline.addFlags(is2021 ? m_items.ioFlags : m_items.externalInputs, 4);
        beginBroadcast("speeds", Speeds);
        addPair(m_items.speedCommand, 0, 2, Kind::Signed, 1 / countsPerRpm);
        addPair(m_items.speed, 4, 2, Kind::Signed, 1 / countsPerRpm);
        beginBroadcast("currents", Currents);
        addPair(m_items.current, 0, 2, Kind::Signed, 1 / perPercent);
        addPair(m_items.load, 4, 2, Kind::Unsigned, 1 / m_options.loadCountsPerPercent());
        beginBroadcast("pulses", Pulses);
        addPair(m_items.pulses, 0, 4, Kind::Signed, 1);
        beginBroadcast("supplies", Supplies);
        addPair(m_items.analog, 0, 2, Kind::Signed, 1 / perAnalogVolt);
        addPair({m_items.mainSupply, m_items.controlSupply}, 4, 2, Kind::Unsigned, 1 / perSupplyVolt);
        beginBroadcast("monitors", Monitors);
        addPair(m_items.monitor, 0, 4, m_options.integerMonitors ? Kind::Signed : Kind::Float, 1);
    }

private:
    // Frames are marked as J1939, so that a tool matches them whatever priority the drive uses.
    void begin(const QString &name, const CanFrame &frame, int length = frameLength,
               dbc::Outline::From from = dbc::Outline::From::Instrument)
    {
        m_outline.begin(name, frame.id, true, length, from).isJ1939 = true;
    }

    void beginBroadcast(const QString &name, int number)
    {
        const Addresses &addresses = m_options.addresses;
        begin(name, Identifier{Identifier::Broadcast, addresses.group * broadcastsPerGroup + number,
                               addresses.drive}
                        .frame({}));
    }

    void addPair(const Items::Pair &pair, int firstByte, int bytes, Kind kind, double factor)
    {
        for (int axis = 0; axis < axisCount; ++axis)
            m_outline.add(pair[axis], firstByte + axis * bytes, bytes, kind, factor);
    }

    dbc::Outline &m_outline;
    const Options &m_options;
    const Items &m_items;
};

} // namespace

void outlineFrames(dbc::Outline &outline, const Options &options, const Items &items)
{
    DriveOutline drive(outline, options, items);
    drive.addSinglePackets();
    drive.addBroadcasts();
}

} // namespace rigdeck::abh3
