#include "devices/links/modbus_rtu/modbus_rtu_endpoint.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"

#include <QFile>

namespace rigdeck {
namespace {

constexpr int maxFrame = 256;

} // namespace

ModbusRtuEndpoint::ModbusRtuEndpoint(ModbusLine &line, Duration characterTime, Scheduler &scheduler)
    : m_line(line), m_characterTime(characterTime), m_endOfFrame(scheduler, [this] { serve(); }),
      m_replyTimer(scheduler, [this] { sendNext(); })
{
}

bool ModbusRtuEndpoint::open(const QString &lastingName)
{
    m_lastingName = lastingName;
    PseudoTerminal &terminal = m_terminal.emplace([this](const QByteArray &bytes) {
        if (m_echoes && m_terminal)
            m_terminal->write(bytes);
        m_request = (m_request + bytes).left(maxFrame + 1);
        m_endOfFrame.startOnce(m_characterTime * 7 / 2);
    });
    if (!terminal.open())
        return false;
    m_portName = lastingName.isEmpty() ? terminal.portName() : lastingName;
    return lastingName.isEmpty() || QFile::link(terminal.portName(), lastingName);
}

void ModbusRtuEndpoint::setPluggedIn(bool pluggedIn)
{
    if (pluggedIn && !m_terminal) {
        open(m_lastingName);
    } else if (!pluggedIn) {
        QFile::remove(m_lastingName);
        m_terminal.reset();
    }
}

void ModbusRtuEndpoint::serve()
{
    const QByteArray frame = std::exchange(m_request, {});
    if (!hasValidCrc(frame))
        return;
    const std::optional<ModbusLine::Reply> reply =
        m_line.ask(byteAt(frame, 0), requestFrom(frame.mid(1).chopped(2)));
    if (!reply)
        return;
    // A duplicate is already on its way, whatever has been asked since.
    const bool isSending = reply->faults.contains(InjectedFault::Duplicate) && m_replies.size() == 1;
    m_replies.resize(isSending ? 1 : 0);
    std::ranges::copy(reply->rtuFrames(byteAt(frame, 0)), std::back_inserter(m_replies));
    if (!isSending)
        m_replyTimer.startOnce(reply->delay + timeOnTheWire(frame) + timeOnTheWire(m_replies.front()));
}

void ModbusRtuEndpoint::sendNext()
{
    if (m_terminal)
        m_terminal->write(m_replies.front());
    m_replies.pop_front();
    if (!m_replies.empty())
        m_replyTimer.startOnce(m_characterTime * 7 / 2 + timeOnTheWire(m_replies.front()));
}

} // namespace rigdeck
