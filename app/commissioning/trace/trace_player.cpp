#include "app/commissioning/trace/trace_player.h"

namespace rigdeck {
namespace {

// After this long every instrument counts as silent, so the clock can jump over the rest of a pause.
constexpr Duration maxWatchedPause = 70s;

} // namespace

TracePlayer::TracePlayer(const RigConfig &rig, std::map<QString, int> linkOf, Time origin, EngineSink &sink)
    : m_linkOf(std::move(linkOf)), m_origin(origin)
{
    m_clock.leapTo(origin);
    for (std::size_t index = 0; index < rig.devices.size(); ++index) {
        const DeviceConfig &device = rig.devices[index];
        if (device.type->bus != Bus::Can)
            continue;
        DeviceSession &session = *m_sessions.emplace_back(std::make_unique<DeviceSession>(
            static_cast<DeviceId>(index), device,
            DeviceSession::Context{m_clock, sink, &m_ports[device.link], nullptr, false, true}));
        session.connect();
        session.linkUp();
    }
}

bool TracePlayer::play(const TraceReader::Frame &frame, const QStringList &channels)
{
    while (std::ssize(m_portOfChannel) < channels.size()) {
        const auto link = m_linkOf.find(channels[std::ssize(m_portOfChannel)]);
        m_portOfChannel.push_back(link == m_linkOf.end() ? nullptr : &m_ports[link->second]);
    }
    advanceTo(frame.traffic.time - Time());
    const Port *port = m_portOfChannel[frame.channel];
    if (port && frame.traffic.kind == Traffic::Kind::Frame)
        port->dispatch(frame.traffic.frame(), m_clock.now());
    return port != nullptr;
}

void TracePlayer::advanceTo(Duration position)
{
    const Time time = m_origin + position;
    m_clock.advance(std::clamp(time - m_clock.now(), Duration(), maxWatchedPause));
    m_clock.leapTo(time);
}

} // namespace rigdeck
