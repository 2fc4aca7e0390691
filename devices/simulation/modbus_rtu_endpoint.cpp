#include "devices/simulation/modbus_rtu_endpoint.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"

namespace rigdeck {
namespace {

constexpr int longestFrame = 256;

} // namespace

ModbusRtuEndpoint::ModbusRtuEndpoint(ModbusLine &line, Duration characterTime, Scheduler &scheduler)
    : m_line(line), m_characterTime(characterTime), m_endOfFrame(scheduler, [this] { serve(); }),
      m_replyTimer(scheduler, [this] { m_terminal.write(m_reply); }),
      m_terminal([this](const QByteArray &bytes) {
          m_request = (m_request + bytes).left(longestFrame + 1);
          m_endOfFrame.startOnce(m_characterTime * 7 / 2);
      })
{
}

void ModbusRtuEndpoint::serve()
{
    const QByteArray frame = std::exchange(m_request, {});
    if (frame.size() < 4 || withCrc(frame.chopped(2)) != frame)
        return;
    const std::optional<ModbusLine::Reply> reply =
        m_line.ask(byteAt(frame, 0), requestFrom(frame.mid(1).chopped(2)));
    if (!reply)
        return;
    m_reply = withCrc(frame.left(1) + bytesOf(reply->pdu));
    m_replyTimer.startOnce(reply->delay + (frame.size() + m_reply.size()) * m_characterTime);
}

} // namespace rigdeck
