#include "devices/instruments/pbw/pbw_fence.h"

#include "devices/model/bytes.h"

namespace rigdeck::pbw {

Message Fence::probe()
{
    return {Id::General, QByteArray("\0Rigdeck", 8)};
}

// The numbers follow the clock, so the echoes of an earlier run's markers are all lower.
quint64 Fence::nextNumber() const
{
    const auto now =
        std::chrono::duration_cast<std::chrono::milliseconds>(m_scheduler.now().time_since_epoch());
    return std::max<quint64>(m_lastSent + 1, now.count());
}

// The number's highest byte is 0, which is the keep-alive's function code.
void Fence::appendMarker(std::vector<Message> &messages)
{
    if (m_echoes)
        messages.push_back({Id::General, bigEndian(m_lastSent = nextNumber())});
}

void Fence::hear(const Message &message)
{
    if (message.id != Id::GeneralReply)
        return;
    m_echoes = m_echoes || message.data == probe().data;
    if (const auto number = bigEndianAt<quint64>(message.data, 0); number <= m_lastSent)
        m_lastEchoed = std::max(m_lastEchoed, number);
}

} // namespace rigdeck::pbw
