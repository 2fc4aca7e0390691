#pragma once

#include "app/commissioning/trace/trace_survey.h"
#include "devices/model/manual_scheduler.h"
#include "devices/session/device_session.h"

namespace rigdeck {

// Gives a trace's frames to a rig's own drivers, on a clock that follows the trace. It has no link, so
// nothing can be sent. A Replay's worker or decodeTrace() owns it, and runs it on that same thread.
class TracePlayer
{
public:
    // The first frame is at `origin`. Devices go by their positions in the rig.
    TracePlayer(const RigConfig &rig, std::map<QString, int> linkOf, Time origin, EngineSink &sink);

    // Returns false if the frame's channel belongs to no link.
    bool play(const TraceReader::Frame &frame, const QStringList &channels);
    void advanceTo(Duration position);

private:
    // A CAN port that delivers the trace's frames and discards whatever a driver sends.
    class Port : public CanPort
    {
    public:
        void send(const CanFrame & /*frame*/) override {}
        using CanPort::dispatch;
    };

    std::map<QString, int> m_linkOf;
    Time m_origin;
    ManualScheduler m_clock;
    std::map<int, Port> m_ports;
    std::vector<Port *> m_portOfChannel;
    std::vector<std::unique_ptr<DeviceSession>> m_sessions;
};

} // namespace rigdeck
