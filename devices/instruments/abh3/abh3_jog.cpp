#include "devices/instruments/abh3/abh3_jog.h"

#include "devices/model/tr.h"

namespace rigdeck::abh3 {

Jog::Jog(const DriverContext &context, Commander &commander)
    : m_host(context.host), m_commander(commander), m_heartbeatTimeout(context.scheduler, [this] {
          if (speed(0) != 0 || speed(1) != 0)
              m_host.report(EventKind::Warning, Severity::Warning,
                            Tr::tr("The window stopped responding, so the jog was ended."));
          end();
      })
{
}

double Jog::speed(int axis) const
{
    return m_commander.word(axis).start ? m_speeds[axis] : 0;
}

void Jog::begin(int axis, double speed, const Ticket &ticket)
{
    if (!m_heartbeatTimeout.isActive() || speed == 0) {
        ticket.refuse(Tr::tr("A jog moves only while its button is held."));
        return;
    }
    m_speeds[axis] = speed;
    m_commander.beginMove(axis, speed, ticket);
}

void Jog::hold()
{
    m_heartbeatTimeout.startOnce(endsAfter);
}

void Jog::end()
{
    m_heartbeatTimeout.stop();
    for (int axis = 0; axis < axisCount; ++axis) {
        if (speed(axis) != 0) {
            m_commander.endMove(axis);
            m_host.report(EventKind::Info, Severity::Normal, Tr::tr("The jog has ended."));
        }
    }
    m_speeds = {};
}

void Jog::review()
{
    for (int axis = 0; axis < axisCount; ++axis)
        m_speeds[axis] = speed(axis);
}

} // namespace rigdeck::abh3
